package org.envalira.web.sitecheck;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.Conventions;
import org.envalira.agreement.Limit;
import org.envalira.agreement.Versions;
import org.envalira.border.Position;
import org.envalira.complaint.view.EntryKind;
import org.envalira.complaint.view.EntryView;
import org.envalira.complaint.view.Summary;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisations;
import org.envalira.http.Requests;
import org.envalira.language.Phrase;
import org.envalira.language.Words;
import org.envalira.prediction.Candidates;
import org.envalira.sitecheck.Explanations;
import org.envalira.sitecheck.Finding;
import org.envalira.sitecheck.Findings;
import org.envalira.sitecheck.FollowedCell;
import org.envalira.sitecheck.Headline;
import org.envalira.sitecheck.SavedAssessments;
import org.envalira.sitecheck.SiteCheckCorrections;
import org.envalira.sitecheck.ThirdCountries;
import org.envalira.sitecheck.drawing.BorderMap;
import org.envalira.sitecheck.drawing.Plot;
import org.envalira.sitecheck.reading.Spectrum;
import org.envalira.sitecheck.station.Station;
import org.envalira.sitecheck.station.Stations;
import org.envalira.sitecheck.verdict.Assessment;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.envalira.sitecheck.verdict.Working;
import org.envalira.web.Choice;
import org.envalira.web.station.Masts;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** For templates, as {@code evidence}: site checks and stations as plots, maps and short lists. */
@Component
@RequiredArgsConstructor
public class Evidence {
    private static final int MOST_TO_NAME = 40;
    private static final int FEW_CELLS = 3;

    /** A reading on the map, in the tone that it has on the plot. */
    private record MapDot(
            int cell,
            double latitude,
            double longitude,
            @Nullable Double field,

            String tone) {}

    private record MapCell(
            String name,
            Working.@Nullable Stretch deciding,
            @Nullable Position measureAt) {}

    private final Explanations explanations;
    private final ThirdCountries thirdCountries;
    private final Organisations organisations;
    private final Versions versions;
    private final SavedAssessments assessments;
    private final Words words;

    public Headline headline(EntryView siteCheck, Summary complaint, List<EntryView> entries) {
        return assessments.headline(Requests.actor().orElseThrow(), siteCheck, complaint, entries);
    }

    /** For a preview, where its readers are chosen. */
    public @Nullable Phrase thirdCountries(Summary complaint, Assessment assessment) {
        return thirdCountries
                .inCells(Requests.actor().orElseThrow(), complaint, assessment)
                .orElse(null);
    }

    public @Nullable Phrase thirdCountriesAmong(Summary complaint, List<Station> stations) {
        return thirdCountries
                .inStations(Requests.actor().orElseThrow(), complaint, stations)
                .orElse(null);
    }

    /** The form on which an entry is corrected. */
    public String correction(EntryView entry) {
        boolean typed = entry.kind() == EntryKind.SITE_CHECK && SiteCheckCorrections.isTyped(entry);
        return "/complaints/" + entry.complaint()
                + (typed ? "/spot-readings" : "/" + entry.kind().code() + "s") + "?corrects=" + entry.id();
    }

    public List<CellVerdict> leadingAsSaved(EntryView siteCheck) {
        return Stream.ofNullable(Headline.of(siteCheck).leading()).toList();
    }

    public int stationCount(EntryView entry) {
        return Stations.countOf(entry);
    }

    /** All that are or were above their limit, within reason, and a few more. */
    public List<FollowedCell> worthShowing(List<FollowedCell> cells) {
        long concerned = cells.stream()
                .filter(cell -> cell.progress().compareTo(FollowedCell.CellProgress.WITHIN) < 0)
                .count();
        return cells.stream()
                .limit(Math.max(FEW_CELLS, Math.min(concerned, MOST_TO_NAME)))
                .toList();
    }

    /** Against its limit, or else by itself. */
    public Phrase figure(FollowedCell.Measured measured) {
        Double margin = measured.margin();
        if (margin == null) {
            return measured.fieldStrength() == null
                    ? Phrase.of("followed.heard")
                    : Phrase.of("followed.field", measured.fieldStrength());
        }
        return Phrase.of(margin > 0 ? "followed.above" : "followed.below", Math.abs(margin));
    }

    /** Whether a log has anything to complain of. */
    public boolean canBeReported(Findings.Result result) {
        return result.findings().stream()
                .anyMatch(finding -> finding.cell().fieldStrength() != null
                        && !result.complainants().contains(finding));
    }

    /** Where all readings lie on the line, the plot of depths shows nothing that the verdict does not say. */
    public boolean leavesTheLine(CellVerdict cell) {
        return cell.working().onLine() < cell.readings();
    }

    public @Nullable BorderMap sketch(@Nullable CellVerdict cell) {
        Working.Stretch deciding = cell == null ? null : cell.working().deciding();
        if (cell == null || deciding == null || cell.furtherBorder() != null) {
            return null;
        }
        Agreement version = versions.nearest(cell.working().measuredOn());
        return BorderMap.around(deciding.from(), versions.borderOf(version), version.places())
                .orElse(null);
    }

    public @Nullable Plot plot(Finding finding, Findings.Result result) {
        return Plot.ofCell(finding, result.picture(), explanations.conventionsOf(finding.cell()))
                .orElse(null);
    }

    public List<String> tones(CellVerdict cell) {
        return Plot.tonesOf(cell);
    }

    /** It changes with each new version, whose lines a browser must not take from its cache. */
    public String baseMap() {
        return "/agreement/map?of=" + versions.all().size() + "-"
                + versions.today().inForceFrom();
    }

    public Plot plot(Spectrum spectrum) {
        return Plot.of(spectrum);
    }

    /** The cell that the query asks for, else the one that matters most. */
    public Finding chosen(Findings.Result result, String asked) {
        return result.findings().stream()
                .filter(finding -> asked.equals(String.valueOf(finding.index())))
                .findFirst()
                .orElse(result.leading());
    }

    /** The cells whose file does not say whose they are, with those that the engineer has named. */
    public List<Finding> toName(Findings.Result result) {
        Set<String> seen = new HashSet<>();
        return result.findings().stream()
                .filter(finding -> result.assessment()
                                .settings()
                                .networks()
                                .containsKey(finding.cell().name())
                        || (finding.cell().network() == null && finding.cell().band() != null))
                .filter(finding -> seen.add(finding.cell().name()))
                .limit(MOST_TO_NAME)
                .toList();
    }

    public List<Choice> networks() {
        return organisations.knownTo(Requests.actor().map(Actor::member).orElse(null)).stream()
                .flatMap(operator -> operator.networks().stream()
                        .map(network -> new Choice(network, operator + " (" + network + ")")))
                .toList();
    }

    /** With one that was given, even if no operator has it. */
    public List<Choice> networks(String given) {
        return Stream.concat(
                        networks().stream(),
                        Stream.of(new Choice(given, given))
                                .filter(other -> !given.isEmpty()
                                        && networks().stream()
                                                .noneMatch(
                                                        known -> known.value().equals(given))))
                .toList();
    }

    /** With one that was given through the API. */
    public List<String> zones(String given) {
        return Stream.of(versions.today().zone().getId(), "UTC", given)
                .filter(zone -> !zone.isEmpty())
                .distinct()
                .toList();
    }

    public List<Choice> units() {
        return Stream.of("dbm", "dbuvm")
                .map(unit -> new Choice(unit, words.say("spots.unit." + unit)))
                .toList();
    }

    /** As JSON, for the map's script. */
    public String map(Findings.Result result, List<Candidates.Candidate> candidates) {
        List<CellVerdict> cells = result.assessment().cells();
        List<Conventions> conventions =
                cells.stream().map(explanations::conventionsOf).toList();
        List<List<Limit>> limits = cells.stream().map(CellVerdict::limits).toList();
        List<MapDot> dots = result.picture().dots().stream()
                .map(dot -> new MapDot(
                        dot.cell(),
                        dot.latitude(),
                        dot.longitude(),
                        dot.fieldDbuvm(),
                        cells.get(dot.cell()).furtherBorder() != null
                                ? Plot.toneWithoutALine(dot)
                                : Plot.tone(dot, limits.get(dot.cell()), conventions.get(dot.cell()))))
                .toList();
        return JsonMapper.shared()
                .writeValueAsString(Map.of(
                        "dots",
                        dots,
                        "stations",
                        Masts.onMap(Stream.concat(
                                candidates.stream().map(Candidates.Candidate::station), result.stations().stream())),
                        "cells",
                        cells.stream()
                                .map(cell -> new MapCell(
                                        words.say(explanations.name(cell)),
                                        cell.working().deciding(),
                                        cell.working().measureAt()))
                                .toList()));
    }
}
