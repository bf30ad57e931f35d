package org.envalira.sitecheck;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Versions;
import org.envalira.arrangement.ArrangementView;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.input.Upload;
import org.envalira.sitecheck.reading.Readings;
import org.envalira.sitecheck.verdict.ArrangedVerdicts;
import org.envalira.sitecheck.verdict.Assessment;
import org.envalira.sitecheck.verdict.Assessor;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.envalira.sitecheck.verdict.ThinnedReadings;
import org.envalira.sitecheck.verdict.Working;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/**
 * Gives each day of a site check the arrangements and coordinations of that day. Not every reader knows of those, and one
 * can be made after the drive, so a cell that spans a change is parted when it is shown, and never in what is stored.
 */
@Component
@RequiredArgsConstructor
class DailyRules {

    private static final int MOST_REMEMBERED = 200;

    /**
     * An assessment as one reader sees it. A cell that was parted keeps its place for the days that matter most, and its other
     * days come after all other cells.
     *
     * @param redrawn the dots of those cells, by place
     */
    record Judged(Assessment assessment, Map<Integer, List<ThinnedReadings.Dot>> redrawn) {

        ThinnedReadings picture(ThinnedReadings stored) {
            if (redrawn.isEmpty()) {
                return stored;
            }
            List<ThinnedReadings.Dot> dots = new ArrayList<>(stored.dots());
            dots.removeIf(dot -> redrawn.containsKey(dot.cell()));
            redrawn.forEach((place, own) -> own.forEach(dot -> dots.add(dot.withCell(place))));
            return new ThinnedReadings(dots.size() < assessment.readings(), dots);
        }
    }

    /** A saved site check, and for some of its cells, by place, the first days of new rules. */
    private record Parting(UUID entry, List<String> cells, Map<Integer, NavigableSet<LocalDate>> changes) {}

    private final ArrangedVerdicts arranged;
    private final Ceilings ceilings;
    private final Assessor assessor;
    private final Versions versions;

    /** Parting reads all of a site check's readings, and its result never changes. */
    private final Map<Parting, Map<Integer, List<Assessor.Period>>> parted = new ConcurrentHashMap<>();

    Known knownTo(Actor reader, Organisation complainant) {
        return new Known(
                complainant,
                SingletonSupplier.of(() -> arranged.knownTo(reader, complainant))::obtain,
                SingletonSupplier.of(() -> ceilings.knownTo(reader))::obtain);
    }

    /** The rules that one reader knows of. */
    @RequiredArgsConstructor
    final class Known {

        private final Organisation complainant;
        private final Supplier<List<ArrangementView>> arrangements;
        private final Supplier<Ceilings.Known> coordinated;

        boolean hasArrangements() {
            return !arrangements.get().isEmpty();
        }

        /** Whether it is above the agreement's threshold, and a coordination lets it be. */
        boolean allows(CellVerdict cell) {
            return cell.margin() != null
                    && cell.margin() > 0
                    && coordinated.get().allows(cell);
        }

        NavigableSet<LocalDate> changesWithin(CellVerdict cell) {
            Working working = cell.working();
            return working.measuredOn().equals(working.measuredUntil())
                    ? new TreeSet<>()
                    : Stream.concat(
                                    arranged.changesFor(arrangements.get(), complainant, cell),
                                    coordinated.get().changesFor(cell))
                            .filter(working::maySpan)
                            .collect(Collectors.toCollection(TreeSet::new));
        }

        /** For a file that has just been read. */
        Judged judge(Assessment made, Readings readings) {
            return judged(made, periods(made, changesWithin(made), readings));
        }

        Judged judge(Assessment saved, UUID entry, Upload.Content readings) {
            Parting parting = new Parting(entry, saved.cellNames(), changesWithin(saved));
            Map<Integer, List<Assessor.Period>> periods = parting.changes().isEmpty() ? Map.of() : parted.get(parting);
            return judged(saved, periods != null ? periods : part(parting, saved, readings));
        }

        private Map<Integer, NavigableSet<LocalDate>> changesWithin(Assessment made) {
            Map<Integer, NavigableSet<LocalDate>> changes = new TreeMap<>();
            IntStream.range(0, made.cells().size())
                    .forEach(place ->
                            changes.put(place, changesWithin(made.cells().get(place))));
            changes.values().removeIf(Set::isEmpty);
            return changes;
        }

        private Judged judged(Assessment made, Map<Integer, List<Assessor.Period>> periods) {
            List<CellVerdict> cells =
                    made.cells().stream().map(this::arranged).collect(Collectors.toCollection(ArrayList::new));
            Map<Integer, List<ThinnedReadings.Dot>> redrawn = new TreeMap<>();
            periods.forEach((place, ofCell) -> {
                List<Assessor.Period> ranked = ofCell.stream()
                        .map(period -> new Assessor.Period(arranged(period.cell()), period.dots()))
                        .sorted(Comparator.comparing(Assessor.Period::cell, Focus.byExcess(this::allows)))
                        .toList();
                cells.set(place, ranked.get(0).cell());
                redrawn.put(place, ranked.get(0).dots());
                for (Assessor.Period other : ranked.subList(1, ranked.size())) {
                    redrawn.put(cells.size(), other.dots());
                    cells.add(other.cell());
                }
            });
            return new Judged(made.withCells(cells), redrawn);
        }

        private CellVerdict arranged(CellVerdict cell) {
            return arranged.apply(arrangements.get(), complainant, cell);
        }
    }

    /** One at a time, since the readings of several large files would not fit into the heap together. */
    private synchronized Map<Integer, List<Assessor.Period>> part(
            Parting parting, Assessment saved, Upload.Content stored) {
        Map<Integer, List<Assessor.Period>> periods = parted.get(parting);
        if (periods != null) {
            return periods;
        }
        try {
            periods = periods(
                    saved,
                    parting.changes(),
                    Readings.read(stored, (some, reading) -> parting.changes().containsKey(some.cell(reading))));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        if (parted.size() >= MOST_REMEMBERED) {
            parted.clear();
        }
        parted.put(parting, periods);
        return periods;
    }

    private Map<Integer, List<Assessor.Period>> periods(
            Assessment made, Map<Integer, NavigableSet<LocalDate>> changes, Readings readings) {
        Map<Integer, List<Assessor.Period>> periods = new TreeMap<>();
        if (!changes.isEmpty()) {
            int[][] members = readings.byCell(made.cells().size());
            changes.forEach((place, days) -> periods.put(
                    place,
                    assessor.periods(
                            made,
                            place,
                            versions.named(made.cells().get(place).working().version()),
                            readings,
                            members[place],
                            days)));
            periods.values().removeIf(List::isEmpty);
        }
        return periods;
    }
}
