package org.envalira.sitecheck.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.envalira.input.Form;
import org.envalira.table.ColumnChoices;
import org.envalira.table.PositionNames;
import org.envalira.table.Row;
import org.envalira.table.guess.Guesses;

/** Lays an engineer's choices over what the names and values of a table of measurements say. */
public final class MeasurementColumns {
    private static final List<String> FIELDS =
            Arrays.stream(Meaning.values()).map(Meaning::code).toList();

    record Chosen(List<Column> columns, ColumnChoices.Understanding understanding) {}

    private MeasurementColumns() {}

    public static ColumnChoices choices(Form form, Function<String, Map<String, Integer>> remembered) {
        return new ColumnChoices("", FIELDS, form, remembered);
    }

    /** What a table needs for a reading, and has no column for. */
    public static List<Meaning> lacking(ColumnChoices.Understanding understanding) {
        Set<String> found = understanding.columns().keySet();
        boolean anyLevel = Stream.of(Meaning.LEVEL, Meaning.FIELD, Meaning.RSSI)
                .map(Meaning::code)
                .anyMatch(found::contains);
        return Stream.of(Meaning.LATITUDE, Meaning.LONGITUDE, Meaning.LEVEL)
                .filter(meaning -> !found.contains(meaning.code())
                        && !(meaning == Meaning.LEVEL ? anyLevel : PositionNames.locate(found)))
                .toList();
    }

    /** Empty if the columns are not enough to read the table. */
    static Optional<Chosen> chosen(ColumnChoices choices, Row header, List<Column> named, Guesses guesses) {
        ColumnChoices.Understanding understanding =
                choices.apply(header, positions(named), guesses.made(), guesses.suspects());
        Map<String, Integer> chosen = understanding.chosen();
        List<Column> columns = new ArrayList<>(named);
        columns.removeIf(column -> chosen.containsValue(column.index())
                || (column.serving() && chosen.containsKey(column.meaning().code())));
        for (Meaning meaning : Meaning.values()) {
            int position = chosen.getOrDefault(meaning.code(), ColumnChoices.NONE);
            if (position != ColumnChoices.NONE) {
                columns.add(named.stream()
                        .filter(column -> column.index() == position && column.meaning() == meaning)
                        .findFirst()
                        .map(column -> column.in("", true))
                        .orElseGet(() -> Column.of(position, meaning, Vocabulary.unitOf(header.get(position)))));
            }
        }
        boolean enough = lacking(understanding).isEmpty();
        choices.propose(understanding, enough);
        return enough ? Optional.of(new Chosen(columns, understanding)) : Optional.empty();
    }

    /** Each meaning's first column. */
    static Map<String, Integer> positions(List<Column> columns) {
        Map<String, Integer> positions = new LinkedHashMap<>();
        columns.stream()
                .sorted(Comparator.comparing((Column column) -> !column.serving())
                        .thenComparing(column -> column.technology() == null)
                        .thenComparing(Column::rank))
                .filter(column -> column.serving() || column.meaning() == Meaning.LEVEL)
                .forEach(column -> positions.putIfAbsent(column.meaning().code(), column.index()));
        return positions;
    }
}
