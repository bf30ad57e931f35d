package org.envalira.complaint.view;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A complaint against the calendar.
 *
 * @param day today's number, or that of the day it ended; the day of notice is 0
 * @param days from the notice to the deadline
 */
public record Timing(
        LocalDate notifiedOn,
        LocalDate deadline,
        @Nullable LocalDate endedOn,
        int day,
        int days,
        boolean overdue,
        boolean late,
        int escalationLevel) {
    /** Negative once the deadline has passed. */
    @JsonProperty
    public int daysLeft() {
        return days - day;
    }
}
