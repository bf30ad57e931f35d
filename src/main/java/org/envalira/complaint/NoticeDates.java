package org.envalira.complaint;

import java.time.LocalDate;
import org.envalira.agreement.Agreement;
import org.envalira.input.Form;
import org.jspecify.annotations.Nullable;

/** The day on which an operator told its administration, from which the six weeks run. */
final class NoticeDates {
    private NoticeDates() {}

    static @Nullable LocalDate from(Form form, LocalDate loggedOn, Agreement agreement) {
        LocalDate day = form.date("notifiedOn");
        if (day != null && day.isAfter(loggedOn)) {
            form.fault("notifiedOn", "complaint.notified-after-logged", loggedOn);
        } else if (day != null && day.isBefore(agreement.inForceFrom())) {
            form.fault("notifiedOn", "complaint.notified-before-agreement", agreement.inForceFrom());
        }
        return day;
    }
}
