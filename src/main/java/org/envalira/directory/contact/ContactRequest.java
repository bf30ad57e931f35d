package org.envalira.directory.contact;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import org.envalira.input.Faults;
import org.envalira.input.field.Between;
import org.envalira.input.field.Default;
import org.envalira.input.field.Email;
import org.envalira.language.Language;
import org.envalira.language.Phrase;
import org.jspecify.annotations.Nullable;

/** A contact as its organisation's manager gives it. The deputy is another contact's id. */
public record ContactRequest(
        String name,
        @Default("") String function,
        @Email String email,
        @Nullable String phone,
        @Nullable Language language,
        @Between(min = 1, max = ContactDetails.LEVELS) int level,
        @Nullable LocalDate absentFrom,
        @Nullable LocalDate absentUntil,
        @Nullable String deputy) {

    /** The country gives the telephone's prefix where that is lacking. */
    ContactDetails details(String country, Language usual, Faults faults) {
        String international = faults.lookUp(
                "phone", phone, typed -> PhoneNumbers.international(typed, country), Phrase.of("field.not-a-phone"));
        return new ContactDetails(
                name,
                function,
                email,
                requireNonNullElse(international, ""),
                requireNonNullElse(language, usual),
                Math.max(level, 1));
    }

    void checkAbsence(Faults faults) {
        if (absentUntil != null && absentFrom == null) {
            faults.fault("absentFrom", "contact.absence-without-start");
        } else if (absentUntil != null && absentUntil.isBefore(absentFrom)) {
            faults.fault("absentUntil", "contact.absence-backwards");
        }
    }
}
