package org.envalira.table.guess;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.envalira.input.Form;
import org.envalira.parsing.Texts;
import org.envalira.table.Guess;
import org.envalira.table.Row;

/** The work on one table: which columns are still unexplained, what was guessed, and what only looks like something. */
public final class Guesses {
    private static final int LONGEST_PREFIX = 40;

    private final Row header;
    private final List<Row> rows;
    private final Map<Integer, ColumnValues> values = new HashMap<>();
    private final Set<Integer> taken = new HashSet<>();
    private final List<Guess> made = new ArrayList<>();
    private final Map<Integer, String> suspects = new TreeMap<>();

    public Guesses(Row header, List<Row> rows) {
        this.header = header;
        this.rows = rows;
    }

    /** For the columns that a known name explains. */
    public void leaveAlone(Collection<Integer> positions) {
        taken.addAll(positions);
    }

    public ColumnValues at(int position) {
        return values.computeIfAbsent(position, first -> new ColumnValues(position, header, rows));
    }

    /** From left to right. */
    public Stream<ColumnValues> unexplained() {
        return IntStream.range(0, header.size())
                .filter(position -> !taken.contains(position))
                .mapToObj(this::at)
                .toList()
                .stream();
    }

    /** Gives the column's position. */
    public int make(String field, ColumnValues column, Guess.Clue clue) {
        taken.add(column.position());
        made.add(new Guess(field, column.position(), column.name(), clue));
        return column.position();
    }

    /** For a column that looks like a field, though not enough to be read as it. */
    public void suspect(String field, ColumnValues column) {
        suspects.putIfAbsent(column.position(), field);
    }

    public List<Guess> made() {
        return List.copyOf(made);
    }

    /** The field that each looks like, by position. */
    public Map<Integer, String> suspects() {
        Map<Integer, String> left = new TreeMap<>(suspects);
        left.keySet().removeAll(taken);
        return left;
    }

    /**
     * The header without what a tool has put before most of its names, if more of them are understood that way.
     *
     * @param understood counts a header's known names
     */
    public Optional<Row> withoutPrefix(ToIntFunction<Row> understood) {
        List<String> names = header.values().stream()
                .map(name -> Texts.start(name, Form.LINE))
                .toList();
        // A prefix that over half of the names have is also that of the middle one.
        List<String> sorted =
                names.stream().filter(name -> !name.isEmpty()).sorted().toList();
        String middle = sorted.isEmpty() ? "" : sorted.get(sorted.size() / 2);
        Row best = null;
        int most = understood.applyAsInt(header) + 1;
        for (int length = 1; length < Math.min(middle.length(), LONGEST_PREFIX); length++) {
            String prefix = middle.substring(0, length);
            if (2 * names.stream().filter(name -> name.startsWith(prefix)).count() <= sorted.size()) {
                break;
            }
            Row bare = new Row(
                    header.line(),
                    names.stream()
                            .map(name -> name.startsWith(prefix) ? name.substring(prefix.length()) : name)
                            .toList());
            int count = understood.applyAsInt(bare);
            if (count > most) {
                best = bare;
                most = count;
            }
        }
        return Optional.ofNullable(best);
    }
}
