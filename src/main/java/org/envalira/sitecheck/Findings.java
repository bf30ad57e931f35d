package org.envalira.sitecheck;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.Versions;
import org.envalira.complaint.Reading;
import org.envalira.complaint.view.EntryKind;
import org.envalira.complaint.view.EntryView;
import org.envalira.directory.Actor;
import org.envalira.radio.Technology;
import org.envalira.sitecheck.station.Station;
import org.envalira.sitecheck.station.Stations;
import org.envalira.sitecheck.verdict.Assessment;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.envalira.sitecheck.verdict.Picture;
import org.envalira.vault.Versioned;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Reads site checks back, and sets their cells beside the description, the stations and the other site checks. */
@Service
public class Findings {
    private static final int FREE_CODES = 8;
    private static final int CHECKS_COMPARED = 10;

    /** An assessment with all that its page shows. */
    public record Result(Assessment assessment, Picture picture, List<Finding> findings, List<Station> stations) {
        /** Those that matter first. An arrangement can make that another order than the assessment's. */
        public List<Finding> ranked() {
            return findings.stream()
                    .sorted(Comparator.comparing(Finding::cell, CellVerdict.BY_WEIGHT))
                    .toList();
        }

        public Finding leading() {
            return ranked().get(0);
        }
    }

    private record Other(EntryView entry, Assessment assessment) {}

    private final Reading reading;
    private final Stations stations;
    private final SavedAssessments assessments;
    private final Versions versions;

    Findings(Reading reading, Stations stations, SavedAssessments assessments, Versions versions) {
        this.reading = reading;
        this.stations = stations;
        this.assessments = assessments;
        this.versions = versions;
    }

    public Result ofSaved(Actor actor, Reading.Opened opened) {
        return ofSaved(actor, opened, reading.entriesOf(actor, opened.entry().complaint()));
    }

    /** Set beside only some of the complaint's entries. */
    public Result ofSaved(Actor actor, Reading.Opened opened, List<EntryView> entries) {
        return result(
                actor,
                assessments.of(actor, opened),
                Versioned.read(opened.part(SiteChecks.PICTURE), Picture.class),
                entries,
                opened.entry());
    }

    /** With no complaint, the file is set beside nothing but itself. */
    public Result ofPreview(Actor actor, SiteChecks.Preview preview, @Nullable String reference) {
        return result(
                actor,
                assessments.arranged(actor, reference, preview.assessment()),
                preview.picture(),
                reference == null ? List.of() : reading.entriesOf(actor, reference),
                null);
    }

    private Result result(
            Actor actor, Assessment assessment, Picture picture, List<EntryView> entries, @Nullable EntryView own) {
        List<Station> known = stations.among(actor, entries);
        List<EntryView> checks = entries.stream()
                .filter(entry -> entry.kind() == EntryKind.SITE_CHECK
                        && (own == null || !entry.id().equals(own.id())))
                .toList();
        List<Other> others = checks.stream()
                .skip(Math.max(0, checks.size() - CHECKS_COMPARED))
                .map(entry -> new Other(
                        entry,
                        assessments.of(actor, reading.open(actor, entry.id().toString()))))
                .toList();
        List<Finding> findings = IntStream.range(0, assessment.cells().size())
                .mapToObj(index -> {
                    CellVerdict cell = assessment.cells().get(index);
                    boolean conflict = cell.technology() != Technology.GSM
                            && Boolean.FALSE.equals(cell.preferential())
                            && isShared(cell, assessment, entries);
                    return new Finding(
                            index,
                            cell,
                            conflict,
                            conflict ? freeCodes(cell, assessment, known) : List.of(),
                            known.stream()
                                    .filter(station -> station.transmits(cell))
                                    .toList(),
                            comparison(cell, others, own));
                })
                .toList();
        return new Result(assessment, picture, findings, known);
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
                        .anyMatch(entry -> entry.victim() != null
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
        Agreement agreement = versions.today();
        return agreement.codePlan(cell.technology(), agreement.band(requireNonNull(cell.band()))).stream()
                .flatMapToInt(plan -> plan.codesOf(requireNonNull(cell.transmitterCountry())))
                .filter(code -> !used.contains(code))
                .limit(FREE_CODES)
                .boxed()
                .toList();
    }

    /** With the other measurement of the cell that was added last. */
    private static Finding.@Nullable Comparison comparison(
            CellVerdict cell, List<Other> others, @Nullable EntryView own) {
        if (cell.fieldStrength() == null) {
            return null;
        }
        return others.stream()
                .flatMap(other -> other.assessment().cells().stream()
                        .filter(twin -> twin.fieldStrength() != null && twin.isSameAs(cell))
                        .limit(1)
                        .map(twin -> {
                            int order = twin.working()
                                    .measuredOn()
                                    .compareTo(cell.working().measuredOn());
                            boolean earlier = order < 0
                                    || (order == 0
                                            && (own == null
                                                    || !other.entry().at().isAfter(own.at())));
                            return new Finding.Comparison(
                                    earlier ? twin : cell,
                                    earlier ? cell : twin,
                                    other.entry().id());
                        }))
                .reduce((first, later) -> later)
                .orElse(null);
    }
}
