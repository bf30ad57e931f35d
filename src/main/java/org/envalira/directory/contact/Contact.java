package org.envalira.directory.contact;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.LocalDate;
import java.util.Objects;
import java.util.UUID;
import lombok.AccessLevel;
import lombok.Getter;
import org.jspecify.annotations.Nullable;

/** Someone to tell or to call. A contact needs no account. */
@Entity
@Getter(AccessLevel.PACKAGE)
class Contact {
    @Id
    private UUID id = UUID.randomUUID();

    private String organisation;

    @Embedded
    private ContactDetails details;

    @Nullable
    private LocalDate absentFrom;

    @Nullable
    private LocalDate absentUntil;

    @Nullable
    private UUID deputyId;

    protected Contact() {}

    Contact(String organisation, ContactDetails details) {
        this.organisation = organisation;
        this.details = details;
    }

    void change(ContactDetails newDetails, @Nullable LocalDate from, @Nullable LocalDate until, @Nullable UUID deputy) {
        details = newDetails;
        absentFrom = from;
        absentUntil = until;
        deputyId = deputy;
    }

    void changeAddress(String email) {
        details = new ContactDetails(
                details.name(), details.jobTitle(), email, details.phone(), details.language(), details.level());
    }

    void forgetDeputy(UUID removed) {
        deputyId = removed.equals(deputyId) ? null : deputyId;
    }

    ContactRequest asRequest() {
        return new ContactRequest(
                details.name(),
                details.jobTitle(),
                details.email(),
                details.phone(),
                details.language(),
                details.level(),
                absentFrom,
                absentUntil,
                Objects.toString(deputyId, null));
    }

    /** An absence without an end lasts until it is taken out. */
    boolean isAbsentOn(LocalDate day) {
        return absentFrom != null && !day.isBefore(absentFrom) && (absentUntil == null || !day.isAfter(absentUntil));
    }
}
