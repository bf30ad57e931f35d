package org.envalira.complaint;

import java.time.LocalDate;
import org.envalira.agreement.Versions;
import org.envalira.input.Faults;
import org.jspecify.annotations.Nullable;

/** The day on which an operator told its administration, from which the six weeks run. */
final class NoticeDates {
    private NoticeDates() {}

    static void check(@Nullable LocalDate day, LocalDate loggedOn, boolean byLetter, Versions versions, Faults faults) {
        if (day == null) {
            return;
        }
        if (day.isAfter(loggedOn)) {
            faults.fault(
                    "notifiedOn",
                    byLetter ? "complaint.notified-after-letter" : "complaint.notified-after-logged",
                    loggedOn);
        }
        versions.checkPastDay("notifiedOn", day, loggedOn, faults);
    }
}
