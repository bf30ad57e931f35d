package org.envalira.sitecheck.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.envalira.language.Coded;
import org.envalira.parsing.Numbers;
import org.envalira.radio.Channels;
import org.envalira.radio.Network;
import org.envalira.radio.Technology;
import org.envalira.sitecheck.reading.MeasurementCollector;
import org.envalira.table.Guess;
import org.envalira.table.PositionNames;
import org.envalira.table.guess.ColumnValues;
import org.envalira.table.guess.Guesses;
import org.envalira.table.guess.LookAlikes;
import org.envalira.table.guess.PositionGuesses;
import org.jspecify.annotations.Nullable;

/** Completes what a table's names say of its measurements with what its first rows show. A known name is never overruled, but for a frequency that is none. */
final class ColumnGuesses {
    private static final Pattern TIME_WORD = Pattern.compile("\\p{L}*(time|stamp|epoch)\\p{L}*|ts|utc|unix|date");
    private static final Pattern OTHER_TIME =
            Pattern.compile("start|end|created|updated|upload\\p{L}*|export\\p{L}*|boot|duration");

    private final Guesses guesses;
    private final List<Column> columns;
    private final MeasurementCollector collector;

    private ColumnGuesses(Guesses guesses, List<Column> named, MeasurementCollector collector) {
        this.guesses = guesses;
        this.columns = new ArrayList<>(named);
        this.collector = collector;
    }

    /** Gives the named columns and the guessed ones. */
    static List<Column> complete(Guesses guesses, List<Column> named, MeasurementCollector collector) {
        guesses.leaveAlone(named.stream().map(Column::index).toList());
        ColumnGuesses work = new ColumnGuesses(guesses, named, collector);
        work.position();
        work.byPartsOfNames();
        work.frequencies();
        work.time();
        work.level();
        work.channel();
        work.code();
        work.words();
        return work.columns;
    }

    private Stream<Column> serving(Meaning... meanings) {
        return columns.stream()
                .filter(column -> column.serving() && List.of(meanings).contains(column.meaning()));
    }

    private boolean lacks(Meaning... meanings) {
        return serving(meanings).findAny().isEmpty();
    }

    private void take(Column column, Guess.Clue clue) {
        guesses.make(column.meaning().code(), guesses.at(column.index()), clue);
        columns.add(column);
    }

    private void take(ColumnValues values, Meaning meaning, Guess.Clue clue) {
        take(Column.of(values.position(), meaning, Vocabulary.unitOf(values.name())), clue);
    }

    private void position() {
        Map<String, Integer> known = MeasurementColumns.positions(columns);
        if (!PositionNames.locate(known.keySet())) {
            new PositionGuesses(collector.border(), collector.agreement().grid().toGrid())
                    .find(guesses, known, false)
                    .forEach((field, position) -> columns.add(
                            Column.of(position, Coded.find(Meaning.class, field).orElseThrow(), "")));
        }
    }

    /** The plainest name comes first. Where no cell is called serving, the one with the lowest number is. */
    private void byPartsOfNames() {
        List<Column> loose = guesses.unexplained()
                .flatMap(values -> LooseNames.column(values).stream())
                .sorted(Comparator.comparing(Column::rank)
                        .thenComparing(
                                column -> guesses.at(column.index()).words().size()))
                .toList();
        boolean anyServes = Stream.concat(columns.stream(), loose.stream())
                .anyMatch(column -> column.serving() && column.meaning() == Meaning.LEVEL);
        String first = loose.stream()
                .filter(column -> !anyServes
                        && column.meaning() == Meaning.LEVEL
                        && column.group().startsWith(NameParts.BY_NUMBER))
                .map(Column::group)
                .min(Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder()))
                .orElse("");
        columns.replaceAll(column -> !first.isEmpty() && column.group().equals(first) ? column.in("", true) : column);
        for (Column found : loose) {
            Column column = found.group().equals(first) ? found.in("", true) : found;
            boolean identified = !column.group().startsWith(NameParts.BY_NUMBER)
                    || Stream.concat(columns.stream(), loose.stream())
                            .anyMatch(other -> other.group().equals(column.group())
                                    && (other.meaning() == Meaning.CODE || other.meaning() == Meaning.CHANNEL));
            if (identified && columns.stream().noneMatch(other -> saysTheSame(other, column))) {
                take(column, Guess.Clue.PART_OF_NAME);
            }
        }
    }

    private static boolean saysTheSame(Column known, Column loose) {
        boolean sameMeaning = known.meaning() == loose.meaning()
                || (known.meaning() == Meaning.FIELD && loose.meaning() == Meaning.LEVEL)
                || (known.meaning() == Meaning.CHANNEL && loose.meaning() == Meaning.FREQUENCY);
        return sameMeaning
                && known.group().equals(loose.group())
                && (known.technology() == null
                        || loose.technology() == null
                        || known.technology() == loose.technology());
    }

    /** Tools write channels under the name "frequency". Without a unit, the values decide. */
    private void frequencies() {
        for (Column column : List.copyOf(columns)) {
            if (column.meaning() != Meaning.FREQUENCY
                    || !column.unit().isEmpty()
                    || columns.stream()
                            .anyMatch(other -> other.meaning() == Meaning.CHANNEL
                                    && other.group().equals(column.group()))) {
                continue;
            }
            ColumnValues values = guesses.at(column.index());
            Technology technology = column.technology() != null ? column.technology() : technologyOfLevels();
            boolean channels = technology == null
                    ? Likeness.allows(values, Meaning.CHANNEL)
                    : values.mostWhole(channel -> Channels.exists(technology, channel));
            boolean ofNr = values.mostWhole(channel -> channel >= 100_000 && channel < 700_000);
            if ((channels || ofNr)
                    && values.mostTexts(text -> Numbers.unitOf(text).isEmpty())) {
                if (ofNr || !values.numbers().allMatch(Likeness::isMegahertz)) {
                    columns.remove(column);
                    take(column.as(Meaning.CHANNEL), Guess.Clue.CHANNELS);
                } else if (Likeness.mayBeChannel(values, technology)) {
                    guesses.make(Meaning.FREQUENCY.code(), values, Guess.Clue.MEGAHERTZ);
                }
            }
        }
    }

    /** Null unless the levels' names, or else the form, say just one. */
    private @Nullable Technology technologyOfLevels() {
        List<Technology> named = serving(Meaning.LEVEL)
                .flatMap(column -> Stream.ofNullable(column.technology()))
                .distinct()
                .toList();
        return !lacks(Meaning.TECHNOLOGY) || named.size() > 1
                ? null
                : named.isEmpty() ? collector.settings().technology() : named.get(0);
    }

    /** A full date comes before a time of day, and before seconds since some start. */
    private void time() {
        List<ColumnValues> named = serving(Meaning.TIME)
                .sorted(Comparator.comparing(Column::rank))
                .map(column -> guesses.at(column.index()))
                .toList();
        Optional<ColumnValues> date =
                serving(Meaning.DATE).map(column -> guesses.at(column.index())).findFirst();
        if (named.stream().limit(1).anyMatch(values -> Likeness.isDay(values) || Likeness.isUnixTime(values))
                || (date.filter(Likeness::isDay).isPresent()
                        && (named.isEmpty()
                                        ? date.filter(Likeness::isMoment)
                                        : date.filter(day -> !Likeness.isMoment(day)))
                                .isPresent())) {
            return;
        }
        Optional<ColumnValues> moment = Stream.of(
                        named.stream(),
                        date.stream(),
                        unexplainedTimes(),
                        serving(Meaning.FIX_TIME).map(column -> guesses.at(column.index())))
                .flatMap(some -> some)
                .filter(Likeness::isMoment)
                .findFirst();
        if (moment.isPresent()) {
            int position = moment.get().position();
            columns.removeIf(column ->
                    column.meaning() == Meaning.TIME || column.meaning() == Meaning.DATE || column.index() == position);
            take(moment.get(), Meaning.TIME, named.isEmpty() ? Guess.Clue.RISING_TIMES : Guess.Clue.FULL_DATE);
            return;
        }
        if (date.isEmpty()) {
            guesses.unexplained()
                    .filter(values -> !values.hasWord(OTHER_TIME) && Likeness.isDay(values))
                    .findFirst()
                    .ifPresent(day -> take(day, Meaning.DATE, Guess.Clue.DAYS));
        }
        if (named.isEmpty()) {
            unexplainedTimes()
                    .filter(Likeness::isClock)
                    .findFirst()
                    .ifPresent(clock -> take(clock, Meaning.TIME, Guess.Clue.RISING_TIMES));
        }
    }

    private Stream<ColumnValues> unexplainedTimes() {
        return guesses.unexplained()
                .filter(values ->
                        Likeness.advances(values) || (values.hasWord(TIME_WORD) && !values.hasWord(OTHER_TIME)))
                .sorted(Comparator.comparing(values -> !Likeness.advances(values)));
    }

    private List<ColumnValues> nameless(Predicate<ColumnValues> test) {
        return guesses.unexplained()
                .filter(values -> !LookAlikes.isOtherQuantity(values)
                        && LooseNames.column(values).isEmpty()
                        && test.test(values))
                .toList();
    }

    /** Of several, tools put the serving cell's first. A unit that is no level's rules a column out. */
    private void level() {
        if (columns.stream().noneMatch(column -> column.meaning().isLevel() && column.meaning() != Meaning.RSSI)) {
            List<ColumnValues> levels = nameless(values ->
                    Likeness.isLevel(values) && List.of("", "dbm").contains(Vocabulary.unitOf(values.name())));
            levels.forEach(values -> guesses.suspect(Meaning.LEVEL.code(), values));
            if (!levels.isEmpty() && lacks(Meaning.RSSI)) {
                take(levels.get(0), Meaning.LEVEL, Guess.Clue.LEVELS);
            }
        }
    }

    private void channel() {
        if (lacks(Meaning.CHANNEL, Meaning.FREQUENCY)) {
            List<ColumnValues> fitting = nameless(values -> Likeness.mayBeChannel(values, technologyOfLevels()));
            List<ColumnValues> likely =
                    fitting.stream().filter(Likeness::isOnUsualCentres).toList();
            if (likely.size() == 1) {
                take(likely.get(0), Meaning.CHANNEL, Guess.Clue.CHANNELS);
            } else {
                fitting.forEach(values -> guesses.suspect(Meaning.CHANNEL.code(), values));
            }
        }
    }

    /** One that never changes could be anything, so it is only pointed out. */
    private void code() {
        if (lacks(Meaning.CODE)) {
            List<ColumnValues> fitting = nameless(Likeness::mayBeCode);
            List<ColumnValues> likely = fitting.stream()
                    .filter(values -> values.distinct() > 1 && changesWithTheCell(values))
                    .toList();
            if (likely.size() == 1) {
                take(likely.get(0), Meaning.CODE, Guess.Clue.CODES);
            } else {
                fitting.forEach(values -> guesses.suspect(Meaning.CODE.code(), values));
            }
        }
    }

    /** Two carriers of one site can share a code, so it need not change every time that the channel does. */
    private boolean changesWithTheCell(ColumnValues code) {
        int[] handovers = serving(Meaning.CELL_ID, Meaning.CHANNEL)
                .map(column -> guesses.at(column.index()))
                .flatMapToInt(cell -> IntStream.range(0, cell.rows()).filter(cell::changesAt))
                .distinct()
                .toArray();
        return handovers.length == 0
                ? code.numbers().anyMatch(number -> number > 100)
                : Arrays.stream(handovers).filter(code::changesAt).count() * 3 >= handovers.length;
    }

    /** The network, and the technology where no name says it. */
    private void words() {
        if (lacks(Meaning.NETWORK, Meaning.MCC, Meaning.CGI)) {
            nameless(values -> values.mostTexts(this::isNetworkOfTheBorder)).stream()
                    .findFirst()
                    .ifPresent(values -> take(values, Meaning.NETWORK, Guess.Clue.WORDS));
        }
        if (!lacks(Meaning.TECHNOLOGY) || columns.stream().anyMatch(column -> column.technology() != null)) {
            return;
        }
        guesses.unexplained()
                .filter(values -> Likeness.allows(values, Meaning.TECHNOLOGY))
                .findFirst()
                .ifPresent(values -> take(values, Meaning.TECHNOLOGY, Guess.Clue.WORDS));
        Column channel = serving(Meaning.CHANNEL).findFirst().orElse(null);
        if (channel != null && lacks(Meaning.TECHNOLOGY) && collector.settings().technology() == null) {
            List<Technology> fitting = Likeness.technologiesOfChannels(guesses.at(channel.index()));
            if (fitting.size() == 1) {
                columns.set(columns.indexOf(channel), channel.of(fitting.get(0)));
                guesses.make(Meaning.TECHNOLOGY.code(), guesses.at(channel.index()), Guess.Clue.CHANNELS);
            }
        }
    }

    private boolean isNetworkOfTheBorder(String text) {
        return Network.parse(text)
                .filter(network -> collector.agreement().organisations().stream()
                        .anyMatch(one -> one.get("networks") instanceof List<?> networks
                                && networks.contains(network.toString())))
                .isPresent();
    }
}
