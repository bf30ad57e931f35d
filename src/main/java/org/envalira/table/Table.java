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
 * @param head its first rows, by which it is recognised
 * @param byCommas whether commas part its cells, so that an unquoted decimal comma parts a number
 * @param source gives all its rows, the first ones too, once
 */
public record Table(List<Row> head, boolean byCommas, Consumer<Consumer<Row>> source) {
    public static final int HEAD = 80;
    public static final int MOST_COLUMNS = 5000;
    public static final int LONGEST_ROW = 100_000;

    /** Takes the head from the supplier at once, and the rest when it is asked for. The supplier ends with null. */
    public static Table streamed(Supplier<@Nullable Row> rows) {
        Iterator<Row> rest = Stream.generate(rows)
                .takeWhile(Objects::nonNull)
                .filter(row -> !row.isBlank())
                .iterator();
        List<Row> head = new ArrayList<>();
        while (head.size() < HEAD && rest.hasNext()) {
            head.add(rest.next());
        }
        return new Table(head, false, reader -> {
            head.forEach(reader);
            rest.forEachRemaining(reader);
        });
    }

    public static Refusal rowTooLong() {
        return Refusal.tooLarge("file", "file.line-too-long", LONGEST_ROW, MOST_COLUMNS);
    }

    public void forEach(Consumer<Row> reader) {
        source.accept(reader);
    }
}
