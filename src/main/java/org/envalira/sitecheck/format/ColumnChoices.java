package org.envalira.sitecheck.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.envalira.crypto.Digests;
import org.envalira.input.Form;
import org.envalira.language.Folding;
import org.envalira.table.Row;
import org.jspecify.annotations.Nullable;

/** What the engineer said that a table's columns mean, now or for an earlier file of the same layout; and what came of it. */
public final class ColumnChoices {
    /** In place of a column's position: the meaning has none. */
    public static final int NONE = -1;

    private static final String FIELD_PREFIX = "column.";

    /**
     * A table's columns as they were understood.
     *
     * @param layout the same for every table with this header
     * @param understood the position, from 0, of each meaning's first column
     * @param chosen where that differs from what the names say
     */
    public record Understanding(
            String layout, List<String> names, Map<Meaning, Integer> understood, Map<Meaning, Integer> chosen) {
        public boolean isEnough() {
            return lacking().isEmpty();
        }

        public List<Meaning> lacking() {
            boolean anyLevel = Stream.of(Meaning.FIELD, Meaning.RSSI).anyMatch(understood::containsKey);
            return Stream.of(Meaning.LATITUDE, Meaning.LONGITUDE, Meaning.LEVEL)
                    .filter(meaning -> !understood.containsKey(meaning) && !(meaning == Meaning.LEVEL && anyLevel))
                    .toList();
        }
    }

    private final Map<Meaning, Integer> typed = new EnumMap<>(Meaning.class);
    private final Function<String, Map<Meaning, Integer>> remembered;
    private final String typedFor;
    private @Nullable Understanding first;

    /** The form's {@code column.<meaning>} is a position from 0, or -1. With {@code layout}, it holds only for that layout. */
    public ColumnChoices(Form form, Function<String, Map<Meaning, Integer>> remembered) {
        this.remembered = remembered;
        this.typedFor = form.value("layout");
        for (Meaning meaning : Meaning.values()) {
            Optional.ofNullable(form.whole(FIELD_PREFIX + meaning.code(), NONE, 4999))
                    .ifPresent(position -> typed.put(meaning, position));
        }
    }

    /** Of the first table that could be read, or else the first that could not. */
    public Optional<Understanding> understanding() {
        return Optional.ofNullable(first);
    }

    /** Gives the columns with the choices applied, if they are enough to read the table. */
    Optional<List<Column>> apply(Row header, List<Column> named) {
        String layout = Digests.of(header.values().stream().map(Folding::fold).toArray());
        Map<Meaning, Integer> chosen = new EnumMap<>(Meaning.class);
        chosen.putAll(remembered.apply(layout));
        if (typedFor.isEmpty() || typedFor.equals(layout)) {
            chosen.putAll(typed);
        }
        Map<Meaning, Integer> byName = positions(named);
        chosen.entrySet()
                .removeIf(choice -> choice.getValue() >= header.size()
                        || choice.getValue().equals(byName.getOrDefault(choice.getKey(), NONE)));
        List<Column> columns = new ArrayList<>(named);
        columns.removeIf(column ->
                chosen.containsValue(column.index()) || (column.serving() && chosen.containsKey(column.meaning())));
        chosen.forEach((meaning, position) -> {
            if (position != NONE) {
                columns.add(named.stream()
                        .filter(column -> column.index() == position && column.meaning() == meaning)
                        .findFirst()
                        .map(column -> column.in("", true))
                        .orElseGet(() -> Column.of(position, meaning, Vocabulary.unitOf(header.get(position)))));
            }
        });
        Understanding understanding = new Understanding(layout, header.values(), positions(columns), chosen);
        if (first == null || (!first.isEnough() && understanding.isEnough())) {
            first = understanding;
        }
        return understanding.isEnough() ? Optional.of(columns) : Optional.empty();
    }

    private static Map<Meaning, Integer> positions(List<Column> columns) {
        Map<Meaning, Integer> positions = new EnumMap<>(Meaning.class);
        columns.stream()
                .sorted(Comparator.comparing((Column column) -> !column.serving())
                        .thenComparing(column -> column.technology() == null)
                        .thenComparing(Column::rank))
                .filter(column -> column.serving() || column.meaning() == Meaning.LEVEL)
                .forEach(column -> positions.putIfAbsent(column.meaning(), column.index()));
        return positions;
    }
}
