package org.envalira.sitecheck;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.complaint.view.EntryKind;
import org.envalira.complaint.view.EntryView;
import org.envalira.complaint.view.Summary;
import org.envalira.directory.Actor;
import org.envalira.directory.BorderView;
import org.envalira.directory.Borders;
import org.envalira.directory.Organisation;
import org.envalira.input.Upload;
import org.envalira.language.Phrase;
import org.envalira.radio.MobileCountries;
import org.envalira.sitecheck.station.Station;
import org.envalira.sitecheck.station.Stations;
import org.envalira.sitecheck.verdict.Assessment;
import org.springframework.stereotype.Component;

/** Warns that evidence shows cells of a country that is no party to its complaint. With only one border it says nothing. */
@Component
@RequiredArgsConstructor
public class ThirdCountries {
    private final Borders borders;
    private final SavedAssessments assessments;
    private final Stations stations;
    private final SiteChecks siteChecks;

    public Optional<Phrase> inEntries(Actor actor, Summary complaint, List<EntryView> entries) {
        return !borders.areSeveral(actor)
                ? Optional.empty()
                : among(
                        actor,
                        complaint.otherAdministration(),
                        Stream.concat(
                                entries.stream()
                                        .filter(entry -> entry.kind() == EntryKind.SITE_CHECK)
                                        .flatMap(entry -> networksIn(assessments.ofNew(actor, entry))),
                                networksOf(stations.among(actor, entries))));
    }

    /** For files that come with a report. */
    public Optional<Phrase> inFiles(Actor actor, BorderView border, List<Upload> files) {
        return !borders.areSeveral(actor)
                ? Optional.empty()
                : siteChecks.sort(
                        actor,
                        border.further(),
                        files,
                        sorted -> among(
                                actor,
                                border.administration(),
                                sorted.stream()
                                        .flatMap(file -> Stream.ofNullable(file.measured()))
                                        .flatMap(preview -> networksIn(preview.assessment()))));
    }

    public Optional<Phrase> inCells(Actor actor, Summary complaint, Assessment assessment) {
        return among(actor, complaint.otherAdministration(), networksIn(assessment));
    }

    public Optional<Phrase> inStations(Actor actor, Summary complaint, List<Station> listed) {
        return among(actor, complaint.otherAdministration(), networksOf(listed));
    }

    private static Stream<String> networksIn(Assessment assessment) {
        return assessment.cells().stream().flatMap(cell -> Stream.ofNullable(cell.network()));
    }

    private static Stream<String> networksOf(List<Station> listed) {
        return listed.stream().flatMap(station -> Stream.ofNullable(station.network()));
    }

    private Optional<Phrase> among(Actor actor, Organisation across, Stream<String> networks) {
        List<Phrase> countries = networks.distinct()
                .flatMap(network -> MobileCountries.of(network).stream())
                .filter(country -> !country.equals(actor.organisation().country()) && !country.equals(across.country()))
                .distinct()
                .map(country -> Phrase.of("country." + country))
                .toList();
        return countries.isEmpty() || !borders.areSeveral(actor)
                ? Optional.empty()
                : Optional.of(Phrase.of("border.third-country", countries, across));
    }
}
