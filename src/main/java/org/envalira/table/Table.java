package org.envalira.table;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.envalira.input.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * One way of splitting a sheet into rows. Blank rows are left out.
 *
 * @param sample its first rows, by which it and its columns are recognised
 * @param byCommas whether commas part its cells, so that an unquoted decimal comma parts a number
 * @param source gives all its rows, the first ones too, once
 */
public record Table(List<Row> sample, boolean byCommas, Consumer<Consumer<Row>> source) {
    public static final int HEAD = 80;
    public static final int MOST_SAMPLED = 1000;
    private static final int MOST_SAMPLED_BYTES = 1 << 20;

    public static final int MOST_COLUMNS = 5000;
    public static final int LONGEST_ROW = 100_000;

    /** Takes the sample from the supplier at once, and the rest when it is asked for. The supplier ends with null. */
    public static Table streamed(Supplier<@Nullable Row> rows) {
        Iterator<Row> rest = Stream.generate(rows)
                .takeWhile(Objects::nonNull)
                .filter(row -> !row.isBlank())
                .iterator();
        List<Row> sample = sampleOf(rest);
        return new Table(sample, false, reader -> {
            sample.forEach(reader);
            rest.forEachRemaining(reader);
        });
    }

    /** Takes the head, and more rows as long as they are light. */
    public static List<Row> sampleOf(Iterator<Row> rows) {
        List<Row> sample = new ArrayList<>();
        long bytes = 0;
        while ((sample.size() < HEAD || (sample.size() < MOST_SAMPLED && bytes < MOST_SAMPLED_BYTES))
                && rows.hasNext()) {
            Row row = rows.next();
            sample.add(row);
            bytes += row.weight();
        }
        return sample;
    }

    /** The rows among which its header is. */
    public List<Row> head() {
        return sample.subList(0, Math.min(HEAD, sample.size()));
    }

    public static Refusal rowTooLong() {
        return Refusal.tooLarge("file", "file.line-too-long", LONGEST_ROW, MOST_COLUMNS);
    }

    public void forEach(Consumer<Row> reader) {
        source.accept(reader);
    }
}
