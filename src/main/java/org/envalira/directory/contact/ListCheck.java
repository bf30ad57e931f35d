package org.envalira.directory.contact;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.LocalDate;
import lombok.AccessLevel;
import lombok.Getter;
import org.jspecify.annotations.Nullable;

/** When an organisation last said that its contacts are right. */
@Entity
@Getter(AccessLevel.PACKAGE)
class ListCheck {
    @Id
    private String organisation;

    /** The day of the last confirmation, or the day from which one has been awaited. */
    private LocalDate since;

    private boolean confirmed;

    @Nullable
    private LocalDate askedOn;

    protected ListCheck() {}

    ListCheck(String organisation, LocalDate since, boolean confirmed) {
        this.organisation = organisation;
        this.since = since;
        this.confirmed = confirmed;
    }
}
