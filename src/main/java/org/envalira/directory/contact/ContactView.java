package org.envalira.directory.contact;

import java.time.LocalDate;
import java.util.UUID;
import org.envalira.directory.Organisation;
import org.envalira.language.Language;
import org.jspecify.annotations.Nullable;

/** A contact as a reader sees it. Those of the other country have no id and no absence: they come from a sent list. */
public record ContactView(
        @Nullable UUID id,
        Organisation organisation,
        String name,
        String function,
        String email,
        @Nullable String phone,
        Language language,
        int level,
        @Nullable Absence absence) {
    /** When a contact is away, and who stands in. */
    public record Absence(
            LocalDate from,
            @Nullable LocalDate until,
            boolean now,
            @Nullable String deputy) {}

    static ContactView of(
            @Nullable UUID id, Organisation organisation, ContactDetails details, @Nullable Absence absence) {
        return new ContactView(
                id,
                organisation,
                details.name(),
                details.jobTitle(),
                details.email(),
                details.phone().isEmpty() ? null : details.phone(),
                details.language(),
                details.level(),
                absence);
    }
}
