package org.envalira.sitecheck;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.envalira.complaint.view.CellCuts;
import org.envalira.database.StoredJson;
import org.envalira.input.Upload;
import org.envalira.sitecheck.reading.Readings;
import org.envalira.sitecheck.verdict.Assessment;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.envalira.sitecheck.verdict.ThinnedReadings;
import org.springframework.stereotype.Component;

/** A site check as a named operator reads it: its own cells first, and none of a competitor's, in any part. */
@Component
class OwnCells implements CellCuts {
    private static final int MOST_REMEMBERED = 500;

    private record Key(UUID entry, Cut cut) {}

    /** The stored places of the cells that stay, in their new order. */
    private record Selection(List<Integer> kept, int cells, String headline) {}

    /** A site check never changes, and each of its views needs its headline. */
    private final Map<Key, Selection> selections = new ConcurrentHashMap<>();

    @Override
    public Remainder of(UUID entry, Map<String, Upload.Content> parts, Cut cut) {
        Upload.Content assessment = requireNonNull(parts.get(SiteChecks.ASSESSMENT));
        if (selections.size() >= MOST_REMEMBERED) {
            selections.clear();
        }
        Selection selection = selections.computeIfAbsent(
                new Key(entry, cut), unseen -> select(StoredJson.read(assessment, Assessment.class), cut));
        int[] places = IntStream.range(0, selection.cells()).map(stored -> -1).toArray();
        IntStream.range(0, selection.kept().size())
                .forEach(place -> places[selection.kept().get(place)] = place);
        return new Remainder(
                Map.of(
                        SiteChecks.ASSESSMENT,
                                () -> StoredJson.part(cut(
                                                StoredJson.read(assessment, Assessment.class), selection.kept(), cut))
                                        .open(),
                        SiteChecks.PICTURE,
                                () -> StoredJson.part(StoredJson.read(
                                                        requireNonNull(parts.get(SiteChecks.PICTURE)),
                                                        ThinnedReadings.class)
                                                .renumbered(places))
                                        .open(),
                        SiteChecks.READINGS,
                                () -> Readings.renumbered(requireNonNull(parts.get(SiteChecks.READINGS)), places)),
                selection.headline(),
                selection.kept().size() == selection.cells());
    }

    private static Selection select(Assessment whole, Cut cut) {
        List<CellVerdict> cells = whole.cells();
        List<Integer> kept = IntStream.range(0, cells.size())
                .boxed()
                .filter(place -> !cells.get(place).isOf(cut.hidden()))
                .sorted(Comparator.comparing(place -> !cells.get(place).isOf(cut.own())))
                .toList();
        Comparator<CellVerdict> ownFirst = Comparator.comparing(cell -> !cell.isOf(cut.own()));
        return new Selection(
                kept,
                cells.size(),
                StoredJson.write(Headline.of(cut(whole, kept, cut), ownFirst.thenComparing(CellVerdict.BY_WEIGHT))));
    }

    private static Assessment cut(Assessment whole, List<Integer> kept, Cut cut) {
        return whole.narrowedTo(
                kept.stream().map(whole.cells()::get).toList(), whole.settings().without(cut.hidden()));
    }
}
