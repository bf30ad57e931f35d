package org.envalira.complaint.view;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.LocalDate;
import java.util.List;
import org.envalira.complaint.step.Step;
import org.envalira.language.Coded;
import org.jspecify.annotations.Nullable;

/**
 * A complaint with its history.
 *
 * @param steps those that the reader can take now
 * @param recurrenceOf the complaint that this one repeats, if the reader can open it
 */
public record ComplaintView(
        @JsonUnwrapped Summary summary,
        List<Step> steps,
        List<HistoryLineView> history,
        @Nullable String mergedInto,
        @Nullable String recurrenceOf,
        @Nullable LocalDate reopenUntil) {
    public String reference() {
        return summary.reference();
    }

    /** Null unless the reader can take back a rejection or a withdrawal. */
    public @Nullable LocalDate reinstateUntil() {
        return steps.contains(Step.REINSTATE)
                ? requireNonNull(summary.timing().endedOn()).plusDays(Step.REINSTATE_DAYS)
                : null;
    }

    /** Whether its state is what an old register said, with no step taken since that led to one. */
    public boolean standsAsImported() {
        return summary.fromRegister() != null
                && history.stream()
                        .flatMap(line -> Coded.find(Step.class, line.step()).stream())
                        .allMatch(step -> step.leadsTo().isEmpty());
    }

    public boolean canReopen() {
        return steps.contains(Step.REOPEN);
    }

    /** Once it can no longer be reopened, a harm that returns is a new complaint. */
    public boolean canReportAgain() {
        return !summary.state().isOpen() && !canReopen() && summary.side().isAtHome() && summary.counts();
    }
}
