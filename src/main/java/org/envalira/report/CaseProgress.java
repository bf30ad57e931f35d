package org.envalira.report;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.ComplaintView;
import org.envalira.complaint.view.EntryView;
import org.envalira.complaint.view.HistoryLineView;
import org.envalira.sitecheck.FollowedCell;
import org.jspecify.annotations.Nullable;

/**
 * How far a complaint has come, for a row of an export or a paragraph for a meeting.
 *
 * @param worst the cell that was furthest above its limit when it was first measured; null if none was
 */
public record CaseProgress(
        ComplaintView view,
        List<EntryView> entries,
        @Nullable FollowedCell worst,
        ZoneId zone) {
    static CaseProgress of(ComplaintView view, List<EntryView> entries, List<FollowedCell> cells, ZoneId zone) {
        ToDoubleFunction<FollowedCell> excess =
                cell -> requireNonNullElse(cell.first().margin(), 0.0);
        return new CaseProgress(
                view,
                entries,
                cells.stream()
                        .filter(cell -> excess.applyAsDouble(cell) > 0)
                        .max(Comparator.comparingDouble(excess))
                        .orElse(null),
                zone);
    }

    /** Of the last such step that the reader knows of. */
    @Nullable
    LocalDate dayOf(Step step) {
        return last(step).map(this::dayOf).orElse(null);
    }

    public LocalDate dayOf(HistoryLineView line) {
        return requireNonNullElse(line.letterOn(), LocalDate.ofInstant(line.at(), zone));
    }

    public HistoryLineView lastAction() {
        return view.history().get(view.history().size() - 1);
    }

    /** As it stands after any correction; null if the reader does not read it. */
    public @Nullable String remedy() {
        return last(Step.REPORT_REMEDY)
                .flatMap(line -> entries.stream()
                        .filter(entry -> entry.stands() && entry.firstVersion().equals(line.text()))
                        .findFirst())
                .map(EntryView::text)
                .orElse(null);
    }

    private Optional<HistoryLineView> last(Step step) {
        return view.history().stream()
                .filter(line -> !line.crossed())
                .filter(line -> line.step().equals(step.code()))
                .reduce((earlier, later) -> later);
    }
}
