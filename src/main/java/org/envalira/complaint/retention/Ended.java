package org.envalira.complaint.retention;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import org.envalira.notification.NoticeContent;
import org.jspecify.annotations.Nullable;

/**
 * A complaint that has ended.
 *
 * @param reopenUntil null unless it was resolved
 */
public record Ended(
        long id,
        NoticeContent.About about,
        LocalDate endedOn,
        @Nullable LocalDate reopenUntil) {
    /** Under a long deadline, a complaint can be reopened for longer than its entries would be kept. */
    LocalDate firstDayToErase(int months) {
        LocalDate kept = endedOn.plusMonths(months);
        return reopenUntil == null ? kept : Collections.max(List.of(kept, reopenUntil.plusDays(1)));
    }
}
