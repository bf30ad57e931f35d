package org.envalira.sitecheck.format;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.envalira.parsing.Numbers;
import org.envalira.radio.Technology;
import org.envalira.table.Row;
import org.jspecify.annotations.Nullable;

/** The columns that describe one cell in a row, and for each technology which of them to believe. */
@SuppressWarnings("EnumOrdinal") // The ordinals only index an array in memory.
final class Slot {

    final boolean serving;

    /** For the second carrier of a row that has LTE and NR: the technology that the row must name for this slot to be read. */
    final @Nullable Technology beside;

    /** What the columns' names say, for rows that do not say it themselves. */
    final @Nullable Technology implied;

    /** By technology, then by meaning. Arrays, since each row asks a dozen times. */
    private final Column[][][] preferred = new Column[Technology.values().length][][];

    private final @Nullable Column technology;

    private final BitSet used;

    private Slot(List<Column> columns, @Nullable Technology implied, @Nullable Technology beside, BitSet used) {
        this.beside = beside;
        this.used = used;
        this.serving = columns.get(0).serving();
        this.implied = implied;
        this.technology = columns.stream()
                .filter(column -> column.meaning() == Meaning.TECHNOLOGY)
                .min(Comparator.comparing(Column::rank))
                .orElse(null);
        for (Technology each : Technology.values()) {
            preferred[each.ordinal()] = Arrays.stream(Meaning.values())
                    .map(meaning -> fitting(
                            columns.stream()
                                    .filter(column -> column.meaning() == meaning)
                                    .toList(),
                            each))
                    .toArray(Column[][]::new);
        }
    }

    /** Its own technology's columns, then the general ones. Another's only if there are no such: tools misname them. */
    private static Column[] fitting(List<Column> columns, Technology wanted) {
        List<Column> fitting = columns.stream()
                .filter(column -> column.technology() == null || column.technology() == wanted)
                .toList();
        return (fitting.isEmpty()
                                && !(wanted == Technology.LTE
                                        && columns.stream()
                                                .anyMatch(column ->
                                                        column.meaning().isLevel()
                                                                && column.technology() == Technology.NR))
                                && columns.stream()
                                                .map(Column::technology)
                                                .distinct()
                                                .count()
                                        == 1
                        ? columns
                        : fitting)
                .stream()
                        .sorted(Comparator.comparing((Column column) -> column.technology() == null)
                                .thenComparing(Column::rank))
                        .toArray(Column[]::new);
    }

    /**
     * One for each group with a level; and with no column for the technology, one for each technology's level.
     *
     * @param used where the slots mark the columns that they take a value from
     */
    static List<Slot> of(List<Column> columns, BitSet used) {
        List<Slot> slots = new ArrayList<>();
        for (List<Column> group : columns.stream()
                .collect(Collectors.groupingBy(Column::group, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            List<Column> levels =
                    group.stream().filter(column -> column.meaning().isLevel()).toList();
            List<Technology> named = technologiesOf(levels);
            if (named.size() > 1 && group.stream().noneMatch(column -> column.meaning() == Meaning.TECHNOLOGY)) {
                named.forEach(each -> slots.add(new Slot(
                        group.stream()
                                .filter(column -> column.technology() == null || column.technology() == each)
                                .toList(),
                        each,
                        null,
                        used)));
            } else if (!levels.isEmpty()) {
                List<Technology> hinted = named.isEmpty() ? technologiesOf(group) : named;
                slots.add(new Slot(group, hinted.size() == 1 ? hinted.get(0) : null, null, used));
                if (named.contains(Technology.NR)
                        && levels.size() > 1
                        && group.stream().anyMatch(column -> column.meaning() == Meaning.TECHNOLOGY)) {
                    slots.add(second(group, Technology.NR, Technology.LTE, used));
                }
                if (named.containsAll(List.of(Technology.LTE, Technology.NR))) {
                    slots.add(second(group, Technology.LTE, Technology.NR, used));
                }
            }
        }
        slots.sort(Comparator.comparing(slot -> !slot.serving));
        return slots;
    }

    /** It shares the row's network, and nothing else that is not named for it. */
    private static Slot second(List<Column> group, Technology own, Technology beside, BitSet used) {
        return new Slot(
                group.stream()
                        .filter(column -> column.technology() == own
                                || EnumSet.range(Meaning.NETWORK, Meaning.CGI).contains(column.meaning()))
                        .toList(),
                own,
                beside,
                used);
    }

    private static List<Technology> technologiesOf(List<Column> columns) {
        return columns.stream()
                .flatMap(column -> Stream.ofNullable(column.technology()))
                .distinct()
                .toList();
    }

    boolean namesNoTechnology() {
        return technology == null;
    }

    String technologyIn(Row row) {
        return technology == null ? "" : take(row, technology);
    }

    /** The first fitting column that has a digit in this row. */
    @Nullable
    Column filled(Row row, Technology of, Meaning meaning) {
        for (Column column : preferred[of.ordinal()][meaning.ordinal()]) {
            if (Numbers.hasDigit(row.get(column.index()))) {
                return column;
            }
        }
        return null;
    }

    String text(Row row, Technology of, Meaning meaning) {
        Column column = filled(row, of, meaning);
        return column == null ? "" : take(row, column);
    }

    /** For a column that may hold words: the first with a digit, else the first of all. */
    String words(Row row, Technology of, Meaning meaning) {
        Column[] columns = preferred[of.ordinal()][meaning.ordinal()];
        return columns.length == 0 ? "" : take(row, requireNonNullElse(filled(row, of, meaning), columns[0]));
    }

    String take(Row row, Column column) {
        used.set(column.index());
        return row.get(column.index());
    }
}
