package org.envalira.radio;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Whole numbers from one to another, both included: channels or codes. */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
public record Range(int from, int to) {

    /** Such as "512-600, 700". Empty if it is not that. */
    public static Optional<List<Range>> parse(String text) {
        List<Range> ranges = new ArrayList<>();
        for (String run : text.replaceAll("\\s*[-–−]\\s*", "-").split("[,;\\s]+", -1)) {
            if (run.matches("\\d{1,6}(-\\d{1,6})?")) {
                String[] ends = run.split("-", -1);
                ranges.add(new Range(Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1])));
            } else if (!run.isEmpty()) {
                return Optional.empty();
            }
        }
        return ranges.stream().allMatch(range -> range.from <= range.to) ? Optional.of(ranges) : Optional.empty();
    }

    public static String written(List<Range> ranges) {
        return ranges.stream().map(Range::toString).collect(Collectors.joining(", "));
    }

    public IntStream numbers() {
        return IntStream.rangeClosed(from, to);
    }

    public boolean contains(int number) {
        return number >= from && number <= to;
    }

    /** As spans of frequency: two that only touch do not overlap. */
    public boolean overlaps(Range other) {
        return from < other.to && other.from < to;
    }

    public static boolean anyContains(List<Range> ranges, int number) {
        return ranges.stream().anyMatch(range -> range.contains(number));
    }

    @Override
    public String toString() {
        return from == to ? String.valueOf(from) : from + "–" + to;
    }
}
