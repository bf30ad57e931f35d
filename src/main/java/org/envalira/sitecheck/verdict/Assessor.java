package org.envalira.sitecheck.verdict;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.Versions;
import org.envalira.border.Border;
import org.envalira.border.Position;
import org.envalira.sitecheck.reading.Cell;
import org.envalira.sitecheck.reading.MeasurementSettings;
import org.envalira.sitecheck.reading.ParsedMeasurements;
import org.envalira.sitecheck.reading.Readings;
import org.envalira.sitecheck.reading.Remark;
import org.envalira.sitecheck.reading.Skips;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;

/** Judges every cell of a file. */
@Component
public class Assessor {
    private static final int POSITIONS_SAMPLED = 2000;
    private static final int INDEX_BITS = 23;
    private static final long LONGEST_SPAN_MILLIS = (1L << 40) - 1;

    /** What was measured of a cell on some of its days. */
    public record Period(CellVerdict cell, List<ThinnedReadings.Dot> dots) {}

    private final Agreement agreement;
    private final Function<Agreement, Border> borders;
    private final Map<Border, LimitLines> lines = new ConcurrentHashMap<>();

    @Autowired
    Assessor(Versions versions) {
        this(versions.first(), versions::borderOf);
    }

    public Assessor(Agreement agreement, Function<Agreement, Border> borders) {
        this.agreement = agreement;
        this.borders = borders;
    }

    public Border border(Agreement version) {
        return borders.apply(version);
    }

    public LimitLines lines(Agreement version) {
        return lines.computeIfAbsent(borders.apply(version), LimitLines::new);
    }

    /** Leaves the readings judged, and numbered by the assessment's order of cells. */
    public Assessment assess(String format, ParsedMeasurements measurements) {
        Readings readings = measurements.readings();
        MeasurementSettings settings = measurements.settings();
        int[][] members = readings.byCell(measurements.cells().size());
        // Looked up here, since the threads below have no connection to the database.
        measurements.versions().values().forEach(this::lines);
        lines(agreement);
        List<CellVerdict> verdicts = IntStream.range(0, members.length)
                .parallel()
                .mapToObj(number -> {
                    Cell cell = measurements.cells().get(number);
                    Agreement version = measurements.versions().getOrDefault(cell.version(), agreement);
                    return new CellJudge(
                                    cell, measurements.cells(), version, borders.apply(version), settings, readings)
                            .judge(inOrderOfTime(members[number], readings), lines(version))
                            .withCellIds(measurements.cellIds().get(number));
                })
                .toList();
        List<Integer> ranking = IntStream.range(0, members.length)
                .boxed()
                .sorted(Comparator.comparing(verdicts::get, CellVerdict.BY_WEIGHT))
                .toList();
        int[] ranks = new int[members.length];
        IntStream.range(0, ranks.length).forEach(rank -> ranks[ranking.get(rank)] = rank);
        readings.renumberCells(ranks);
        Skips skips = measurements.skips();
        return new Assessment(
                format,
                readings.size(),
                skips.count(),
                skips.first(),
                skips.byCause(),
                !settings.calibrated()
                        || (settings.furtherBorder() == null
                                && settings.antennaHeightM() != agreement.antennaHeightM()),
                ranking.stream().map(verdicts::get).toList(),
                Stream.concat(
                                whereabouts(readings)
                                        .filter(remark -> settings.furtherBorder() == null || remark == Remark.SWAPPED)
                                        .stream(),
                                measurements.remarks().stream())
                        .toList(),
                settings,
                (ranking.isEmpty()
                                ? agreement
                                : measurements
                                        .versions()
                                        .getOrDefault(
                                                measurements
                                                        .cells()
                                                        .get(ranking.get(0))
                                                        .version(),
                                                agreement))
                        .conventions(),
                measurements.spectrum(),
                measurements.unread(),
                measurements.suspectColumns(),
                measurements.guessedColumns());
    }

    /**
     * Judges a cell's readings again, apart for each run of days between some changes of its rules.
     *
     * @param members the readings of the cell at this place
     * @param changes the first days of new rules
     * @return nothing if all the readings fall into one run
     */
    public List<Period> periods(
            Assessment made,
            int place,
            Agreement version,
            Readings readings,
            int[] members,
            NavigableSet<LocalDate> changes) {
        int[] inOrder = inOrderOfTime(members, readings);
        List<int[]> runs = new ArrayList<>();
        for (int from = 0, until = 0; from < inOrder.length; from = until) {
            LocalDate next = changes.higher(readings.day(inOrder[from], version.zone()));
            long end = next == null
                    ? Long.MAX_VALUE
                    : next.atStartOfDay(version.zone()).toInstant().toEpochMilli();
            while (until < inOrder.length && readings.epochMillis(inOrder[until]) < end) {
                until++;
            }
            runs.add(Arrays.copyOfRange(inOrder, from, until));
        }
        if (runs.size() < 2) {
            return List.of();
        }
        List<Cell> cells = made.cells().stream().map(CellVerdict::asCell).toList();
        return runs.stream()
                .map(run -> new Period(
                        new CellJudge(
                                        cells.get(place),
                                        cells,
                                        version,
                                        borders.apply(version),
                                        made.settings(),
                                        readings)
                                .judge(run, lines(version))
                                .withCellIds(made.cells().get(place).cellIds()),
                        ThinnedReadings.dotsOf(readings, run, place, cells.size())))
                .toList();
    }

    /** Equal times keep the file's order. Time and number are packed into one long, so that millions sort without boxing. */
    static int[] inOrderOfTime(int[] members, Readings readings) {
        if (IntStream.range(1, members.length)
                .allMatch(i -> readings.epochMillis(members[i - 1]) <= readings.epochMillis(members[i]))) {
            return members;
        }
        long latest =
                Arrays.stream(members).mapToLong(readings::epochMillis).max().orElseThrow();
        long[] keys = Arrays.stream(members)
                .mapToLong(reading ->
                        (Math.max(0, LONGEST_SPAN_MILLIS - (latest - readings.epochMillis(reading))) << INDEX_BITS)
                                | reading)
                .toArray();
        Arrays.sort(keys);
        Arrays.setAll(members, i -> (int) (keys[i] & ((1 << INDEX_BITS) - 1)));
        return members;
    }

    private Optional<Remark> whereabouts(Readings readings) {
        Border border = borders.apply(agreement);
        List<Position> some = IntStream.iterate(
                        0,
                        reading -> reading < readings.size(),
                        reading -> reading + 1 + readings.size() / POSITIONS_SAMPLED)
                .mapToObj(readings::position)
                .toList();
        if (some.stream().anyMatch(position -> border.looksSwapped(position.latitude(), position.longitude()))) {
            return Optional.of(Remark.SWAPPED);
        }
        return some.isEmpty()
                        || some.stream().anyMatch(position -> border.isNear(position.latitude(), position.longitude()))
                ? Optional.empty()
                : Optional.of(Remark.FAR_FROM_BORDER);
    }
}
