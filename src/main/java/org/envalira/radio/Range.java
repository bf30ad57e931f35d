package org.envalira.radio;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.util.List;

/** Whole numbers from one to another, both included: channels or codes. */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
public record Range(int from, int to) {

    public boolean contains(int number) {
        return number >= from && number <= to;
    }

    public static boolean anyContains(List<Range> ranges, int number) {
        return ranges.stream().anyMatch(range -> range.contains(number));
    }

    @Override
    public String toString() {
        return from + "–" + to;
    }
}
