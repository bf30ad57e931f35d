package org.envalira.directory.contact;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** When an organisation last said that its contacts are right. */
@Entity
class ListCheck {
    @Id
    String organisation;

    /** The day of the last confirmation, or the day from which one has been awaited. */
    LocalDate since;

    boolean confirmed;

    @Nullable
    LocalDate askedOn;

    protected ListCheck() {}

    ListCheck(String organisation, LocalDate since, boolean confirmed) {
        this.organisation = organisation;
        this.since = since;
        this.confirmed = confirmed;
    }
}
