package org.envalira.complaint;

import java.time.LocalDate;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.PastDays;
import org.envalira.input.Form;
import org.jspecify.annotations.Nullable;

/** The day on which an operator told its administration, from which the six weeks run. */
final class NoticeDates {
    private NoticeDates() {}

    static @Nullable LocalDate from(Form form, LocalDate loggedOn, Agreement agreement) {
        LocalDate day = form.date("notifiedOn");
        if (day != null && day.isAfter(loggedOn)) {
            form.fault("notifiedOn", "complaint.notified-after-logged", loggedOn);
            return day;
        }
        return PastDays.from(form, "notifiedOn", agreement, loggedOn);
    }
}
