package org.envalira.sitecheck.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rows that gave no reading: all are counted, the first are named. */
public final class Skips {
    private static final int NAMED = 100;
    private static final int NAMED_PER_CAUSE = 10;

    /**
     * A row that was skipped.
     *
     * @param file within an archive or a workbook
     */
    public record Skipped(
            int line, SkipCause cause, @Nullable String file) {}

    /** All that were skipped for one cause. */
    public record CauseCount(SkipCause cause, int rows, List<Integer> firstLines) {}

    private final List<Skipped> first = new ArrayList<>();
    private final Map<SkipCause, CauseCount> tallies = new EnumMap<>(SkipCause.class);

    void add(String file, int line, SkipCause cause) {
        if (first.size() < NAMED) {
            first.add(new Skipped(line, cause, file.isEmpty() ? null : file));
        }
        CauseCount tally = tallies.computeIfAbsent(cause, none -> new CauseCount(cause, 0, new ArrayList<>()));
        if (tally.rows() < NAMED_PER_CAUSE) {
            tally.firstLines().add(line);
        }
        tallies.put(cause, new CauseCount(cause, tally.rows() + 1, tally.firstLines()));
    }

    public int count() {
        return tallies.values().stream().mapToInt(CauseCount::rows).sum();
    }

    public List<Skipped> first() {
        return List.copyOf(first);
    }

    /** The commonest cause first. */
    public List<CauseCount> byCause() {
        return tallies.values().stream()
                .sorted(Comparator.comparing(tally -> -tally.rows()))
                .toList();
    }
}
