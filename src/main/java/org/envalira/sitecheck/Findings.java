package org.envalira.sitecheck;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.Versions;
import org.envalira.complaint.EntryQueries;
import org.envalira.complaint.view.EntryKind;
import org.envalira.complaint.view.EntryView;
import org.envalira.complaint.view.Reference;
import org.envalira.database.StoredJson;
import org.envalira.directory.Actor;
import org.envalira.sitecheck.station.Station;
import org.envalira.sitecheck.station.Stations;
import org.envalira.sitecheck.verdict.Assessment;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.envalira.sitecheck.verdict.ThinnedReadings;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Reads site checks back, and sets their cells beside the description, the stations and the other site checks. */
@Service
@RequiredArgsConstructor
public class Findings {
    private static final int FREE_CODES = 8;
    private static final int CHECKS_COMPARED = 10;

    /**
     * An assessment with all that its page shows.
     *
     * @param findings in the assessment's order
     * @param ranked the same, with those that matter to this reader and this complaint first
     * @param complainants those of the complainant's own network, which are ranked last
     */
    public record Result(
            Assessment assessment,
            ThinnedReadings picture,
            List<Finding> findings,
            List<Finding> ranked,
            List<Finding> complainants,
            List<Station> stations) {

        public Finding leading() {
            return ranked.get(0);
        }
    }

    /** Another site check, and whether it was added before the one that it is set beside. */
    private record Other(UUID id, boolean addedEarlier, Assessment assessment) {}

    private final EntryQueries entryQueries;
    private final Stations stations;
    private final SavedAssessments assessments;
    private final Versions versions;

    public Result ofSaved(Actor actor, EntryQueries.Opened opened) {
        return ofSaved(
                actor,
                opened,
                entryQueries.entriesOf(actor, Reference.of(opened.entry().complaint())));
    }

    /** Set beside only some of the complaint's entries. One that is corrected among those is compared with none. */
    public Result ofSaved(Actor actor, EntryQueries.Opened opened, List<EntryView> entries) {
        return among(actor, Reference.of(opened.entry().complaint()), entries).apply(opened);
    }

    /** The same for several site checks of a complaint, each of which is then read once. */
    public Function<EntryQueries.Opened, Result> among(Actor actor, Reference reference, List<EntryView> entries) {
        SavedAssessments.Shelf shelf = assessments.shelf(actor, reference, entries);
        List<Station> known = stations.among(actor, entries);
        return opened -> {
            EntryView own = opened.entry();
            ThinnedReadings stored = StoredJson.read(opened.part(SiteChecks.PICTURE), ThinnedReadings.class);
            return result(
                    known,
                    shelf.counted(own),
                    shelf.alone(own).picture(stored),
                    entries,
                    shelf.stands(own) ? others(shelf, entries, own.firstVersion()) : List.of(),
                    shelf,
                    own.firstVersion());
        };
    }

    /** With no complaint, the file is set beside nothing but itself. A correction is not set beside what it corrects. */
    public Result ofPreview(Actor actor, SiteChecks.Preview preview, @Nullable Reference reference, String corrects) {
        List<EntryView> entries = reference == null ? List.of() : entryQueries.entriesOf(actor, reference);
        UUID corrected = entries.stream()
                .filter(entry -> entry.id().toString().equals(corrects))
                .map(EntryView::firstVersion)
                .findFirst()
                .orElse(null);
        SavedAssessments.Shelf shelf = assessments.shelf(actor, reference, entries);
        return result(
                stations.among(actor, entries),
                shelf.counted(preview.assessment(), shelf.besides(corrected)),
                preview.picture(),
                entries,
                others(shelf, entries, corrected),
                shelf,
                corrected);
    }

    /** Oldest first, with each correction in the place of what it corrects. */
    public static List<EntryView> standingSiteChecks(List<EntryView> entries) {
        Map<UUID, EntryView> byFirstVersion = new LinkedHashMap<>();
        entries.stream()
                .filter(entry -> entry.kind() == EntryKind.SITE_CHECK)
                .forEach(entry -> byFirstVersion.put(entry.firstVersion(), entry));
        return List.copyOf(byFirstVersion.values());
    }

    /** The latest site checks but for one, which is null if it is yet to be added. */
    private static List<Other> others(
            SavedAssessments.Shelf shelf, List<EntryView> entries, @Nullable UUID ownFirstVersion) {
        List<EntryView> checks = shelf.besides(ownFirstVersion);
        List<EntryView> earlier = standingSiteChecks(entries).stream()
                .takeWhile(entry -> !entry.firstVersion().equals(ownFirstVersion))
                .toList();

        return checks.stream()
                .skip(Math.max(0, checks.size() - CHECKS_COMPARED))
                .map(entry -> new Other(
                        entry.id(), earlier.contains(entry), shelf.alone(entry).assessment()))
                .toList();
    }

    private Result result(
            List<Station> known,
            Assessment assessment,
            ThinnedReadings picture,
            List<EntryView> entries,
            List<Other> others,
            SavedAssessments.Shelf shelf,
            @Nullable UUID firstVersion) {
        List<Finding> findings = IntStream.range(0, assessment.cells().size())
                .mapToObj(index -> {
                    CellVerdict cell = assessment.cells().get(index);
                    boolean conflict = !cell.technology().isSharedByChannel()
                            && Boolean.FALSE.equals(cell.preferential())
                            && (cell.working().aligned() || isShared(cell, assessment, entries));
                    return new Finding(
                            index,
                            cell,
                            conflict,
                            conflict ? freeCodes(cell, assessment, known) : List.of(),
                            known.stream()
                                    .filter(station -> station.transmits(cell))
                                    .toList(),
                            comparison(cell, others));
                })
                .toList();
        return new Result(
                assessment,
                picture,
                findings,
                findings.stream()
                        .sorted(Comparator.comparing(Finding::cell, shelf.order(firstVersion)))
                        .toList(),
                findings.stream()
                        .filter(finding -> shelf.isComplainants(finding.cell()))
                        .toList(),
                known);
    }

    /** Codes bind only where both sides use the same centre frequency. */
    private static boolean isShared(CellVerdict cell, Assessment assessment, List<EntryView> entries) {
        boolean measured = assessment.cells().stream()
                .anyMatch(other -> other.technology() == cell.technology()
                        && Objects.equals(other.frequencyMhz(), cell.frequencyMhz())
                        && other.transmitterCountry() != null
                        && !other.transmitterCountry().equals(cell.transmitterCountry()));
        return measured
                || entries.stream()
                        .anyMatch(entry -> entry.stands()
                                && entry.victim() != null
                                && entry.victim().technology() == cell.technology()
                                && Objects.equals(entry.victim().frequencyMhz(), cell.frequencyMhz())
                                && !entry.owner().country().equals(cell.transmitterCountry()));
    }

    private List<Integer> freeCodes(CellVerdict cell, Assessment assessment, List<Station> known) {
        Set<Integer> used = Stream.concat(
                        assessment.cells().stream()
                                .filter(other -> Objects.equals(other.frequencyMhz(), cell.frequencyMhz()))
                                .flatMap(other -> Stream.ofNullable(other.code())),
                        known.stream()
                                .filter(station -> station.isTunedTo(cell))
                                .flatMap(station -> Stream.ofNullable(station.code())))
                .collect(Collectors.toSet());
        Agreement agreement = versions.nearest(Collections.max(
                List.of(cell.working().measuredOn(), versions.today().inForceFrom())));
        return agreement.codePlan(cell.technology(), agreement.band(requireNonNull(cell.band()))).stream()
                .flatMapToInt(plan -> plan.codesOf(requireNonNull(cell.transmitterCountry())))
                .filter(code -> !used.contains(code))
                .limit(FREE_CODES)
                .boxed()
                .toList();
    }

    /** With the other measurement of the cell that was added last. */
    private static Finding.@Nullable Comparison comparison(CellVerdict cell, List<Other> others) {
        if (cell.fieldStrength() == null) {
            return null;
        }
        return others.stream()
                .flatMap(other -> other.assessment().cells().stream()
                        .filter(sameCell -> sameCell.fieldStrength() != null && sameCell.isSameAs(cell))
                        .max(Comparator.comparing(sameCell -> sameCell.working().measuredOn()))
                        .stream()
                        .map(sameCell -> {
                            int order = sameCell.working()
                                    .measuredOn()
                                    .compareTo(cell.working().measuredOn());
                            boolean earlier = order < 0 || (order == 0 && other.addedEarlier());
                            return new Finding.Comparison(
                                    earlier ? sameCell : cell, earlier ? cell : sameCell, other.id());
                        }))
                .reduce((first, later) -> later)
                .orElse(null);
    }
}
