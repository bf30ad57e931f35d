package org.envalira.agreement;

import java.time.LocalDate;
import org.envalira.input.Form;
import org.jspecify.annotations.Nullable;

/** Reads the day on which something happened under the agreement: not before it came into force, and not in the future. */
public final class PastDays {
    private PastDays() {}

    public static @Nullable LocalDate from(Form form, String field, Agreement agreement, LocalDate today) {
        LocalDate day = form.date(field);
        if (day != null && day.isAfter(today)) {
            form.fault(field, "field.in-the-future");
        } else if (day != null && day.isBefore(agreement.inForceFrom())) {
            form.fault(field, "complaint.notified-before-agreement", agreement.inForceFrom());
        }
        return day;
    }
}
