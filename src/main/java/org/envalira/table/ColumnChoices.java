package org.envalira.table;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.envalira.crypto.Digests;
import org.envalira.input.Form;
import org.envalira.language.Folding;
import org.envalira.language.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * What somebody said that a table's columns mean, now or for an earlier file of the same layout; and what came of it.
 *
 * <p>A field can have further columns under names such as {@code channel.lte}. A choice for the field replaces them all.
 */
public final class ColumnChoices {
    /** In place of a column's position: the field has none. */
    public static final int NONE = -1;

    private static final String COLUMN = "column.";
    private static final Pattern UNIT =
            Pattern.compile("(?:[-_](?i:dbm|dbuvm|mhz|deg|m|s)|(?<=[a-z])(?:Dbm|Dbuvm|Mhz|Deg|M))$");

    /**
     * A table's columns as they were understood.
     *
     * @param layout the same for every table with this header
     * @param columns the position, from 0, of each field that has one
     * @param chosen where that differs from what the names and the values say
     * @param guesses those that no choice has replaced
     * @param suspects the names of the unread columns that look like a field that has none
     */
    public record Understanding(
            String layout,
            List<String> names,
            List<String> fields,
            Map<String, Integer> columns,
            Map<String, Integer> chosen,
            List<Guess> guesses,
            List<String> suspects) {
        public boolean isGuessed(String field) {
            return guesses.stream().anyMatch(guess -> guess.position() == positionOf(field));
        }

        public int positionOf(String field) {
            return ColumnChoices.positionOf(field, columns);
        }
    }

    private final String kind;
    private final List<String> fields;
    private final Map<String, Integer> typed = new HashMap<>();
    private final String typedFor;
    private final Function<String, Map<String, Integer>> remembered;
    private @Nullable Understanding shown;
    private boolean shownWasRead;

    /**
     * The form's {@code column.<field>} is a position from 0, or -1. With {@code layout}, it holds only for that layout.
     *
     * @param kind of list, so that one header can mean different things; empty for measurements
     */
    public ColumnChoices(
            String kind, List<String> fields, Form form, Function<String, Map<String, Integer>> remembered) {
        this.kind = kind;
        this.fields = fields;
        this.remembered = remembered;
        this.typedFor = form.value("layout");
        fields.forEach(field -> take(form, COLUMN + field, field));
        for (String name : List.copyOf(form.typed().keySet())) {
            if (name.startsWith(COLUMN) && !fields.contains(name.substring(COLUMN.length()))) {
                String meant = withoutUnit(name.substring(COLUMN.length()));
                fields.stream()
                        .filter(field -> withoutUnit(field).equals(meant))
                        .findFirst()
                        .ifPresentOrElse(
                                field -> take(form, name, field),
                                () -> form.unknown(name, Phrase.of("file.no-such-field", fields)));
            }
        }
    }

    private void take(Form form, String name, String field) {
        Integer position = form.whole(name, NONE, Table.MOST_COLUMNS - 1);
        if (position != null && !position.equals(typed.computeIfAbsent(field, first -> position))) {
            form.fault(name, "request.one-value");
        }
    }

    /** A field may be named as its column is in the manual: {@code level_dbm} for {@code level}, {@code height} for {@code heightM}. */
    private static String withoutUnit(String field) {
        return ColumnNames.key(UNIT.matcher(field).replaceFirst(""));
    }

    public Understanding apply(
            Row header, Map<String, Integer> byName, List<Guess> guesses, Map<Integer, String> suspects) {
        String layout = Digests.of(Stream.concat(
                        Stream.of(kind).filter(any -> !kind.isEmpty()),
                        header.values().stream().map(Folding::fold))
                .toArray());
        Map<String, Integer> kept = remembered.apply(layout);
        Map<String, Integer> chosen = new TreeMap<>(kept);
        if (typedFor.isEmpty() || typedFor.equals(layout)) {
            chosen.putAll(typed);
        }
        chosen.entrySet()
                .removeIf(choice ->
                        choice.getValue() >= header.size() || choice.getValue() == positionOf(choice.getKey(), byName));
        Map<String, Integer> columns = new LinkedHashMap<>(byName);
        columns.entrySet()
                .removeIf(
                        named -> chosen.containsKey(mainOf(named.getKey())) || chosen.containsValue(named.getValue()));
        columns.putAll(chosen);
        columns.values().removeIf(position -> position == NONE);
        // A page sends every field back as it showed it, so that settles no guess until it is remembered.
        Map<String, Integer> settled = new HashMap<>(kept);
        settled.putAll(typedFor.isEmpty() ? typed : Map.of());
        settled.putAll(chosen);
        return new Understanding(
                layout,
                header.values(),
                fields,
                columns,
                chosen,
                guesses.stream()
                        .filter(guess -> !settled.containsValue(guess.position())
                                && !(chosen.containsKey(guess.field())
                                        && positionOf(guess.field(), byName) == guess.position()))
                        .toList(),
                suspects.entrySet().stream()
                        .filter(suspect ->
                                !columns.containsValue(suspect.getKey()) && !chosen.containsKey(suspect.getValue()))
                        .map(suspect -> header.nameOf(suspect.getKey()))
                        .toList());
    }

    private static int positionOf(String field, Map<String, Integer> columns) {
        return columns.getOrDefault(
                field,
                columns.entrySet().stream()
                        .filter(named -> mainOf(named.getKey()).equals(field))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse(NONE));
    }

    private static String mainOf(String field) {
        return field.split("\\.", 2)[0];
    }

    /** Proposes a table as the one to show and to remember: the first that was read, or else the first of all. */
    public void propose(Understanding understanding, boolean wasRead) {
        if (shown == null || (wasRead && !shownWasRead)) {
            shown = understanding;
            shownWasRead = wasRead;
        }
    }

    /** For a reader that takes one table of several. */
    public void insistOn(Understanding understanding) {
        shown = understanding;
        shownWasRead = true;
    }

    /** What was chosen for a table, and the guesses that are confirmed by remembering it, now or before. */
    public Map<String, Integer> toRemember(Understanding table) {
        Set<String> before = remembered.apply(table.layout()).keySet();
        Map<String, Integer> kept = new TreeMap<>(table.columns());
        kept.keySet()
                .removeIf(field -> !fields.contains(field)
                        || !(table.isGuessed(field)
                                || (typedFor.isEmpty() && typed.containsKey(field))
                                || before.contains(field)));
        kept.putAll(table.chosen());
        return kept;
    }

    public Optional<Understanding> understanding() {
        return Optional.ofNullable(shown);
    }
}
