package org.envalira.web;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Correspondence;
import org.envalira.account.Inbox;
import org.envalira.account.Presences;
import org.envalira.account.PublicStatements;
import org.envalira.agreement.Band;
import org.envalira.agreement.Versions;
import org.envalira.complaint.view.Circumstances;
import org.envalira.complaint.view.Harm;
import org.envalira.complaint.view.Summary;
import org.envalira.directory.Actor;
import org.envalira.directory.BorderView;
import org.envalira.directory.Borders;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.envalira.http.Requests;
import org.envalira.input.Upload;
import org.envalira.language.Language;
import org.envalira.language.Words;
import org.envalira.parsing.Numbers;
import org.envalira.radio.Technology;
import org.envalira.runtime.Settings;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.util.UriComponentsBuilder;

/** For templates, as {@code frame}: what surrounds every page, and the lists that many forms offer. */
@Component
@RequiredArgsConstructor
public class Frame {
    private final Inbox inbox;
    private final Organisations organisations;
    private final Borders borders;
    private final Versions versions;
    private final Words words;
    private final Clock clock;
    private final Settings settings;
    private final Correspondence correspondence;
    private final Presences presences;
    private final PublicStatements statements;

    public @Nullable Actor actor() {
        return Requests.actor().filter(actor -> !Requests.hasFailed()).orElse(null);
    }

    /** The organisations whose letters the reader writes or records. */
    public List<Organisation> writers() {
        return Optional.ofNullable(actor()).map(correspondence::writersTo).orElse(List.of());
    }

    /** Those for which it can also coordinate, arrange and revise. */
    public List<Organisation> correspondents() {
        return Requests.actor().map(correspondence::correspondentsOf).orElse(List.of());
    }

    /** A page that reports a failure may have no database to ask. */
    public String accessibility() {
        return Requests.hasFailed()
                ? words.say("accessibility.title")
                : words.say("accessibility.state", statements.conformity());
    }

    public boolean isDemo() {
        return settings.demo();
    }

    public long idleSeconds() {
        return settings.idleTimeout().toSeconds();
    }

    public long unread() {
        return Requests.actor().map(inbox::unread).orElse(0L);
    }

    public LocalDate today() {
        return LocalDate.now(clock);
    }

    public String timeOf(Instant moment) {
        return DateTimeFormatter.ofPattern("HH:mm").format(moment.atZone(clock.getZone()));
    }

    public String path() {
        return Requests.path(Requests.current());
    }

    public String here() {
        return Requests.pathAndQuery(Requests.current());
    }

    /** A path with this page's query, one value changed and the paging dropped. */
    public String link(String path, String field, Object value) {
        return UriComponentsBuilder.fromPath(path)
                .query(Requests.current().getQueryString())
                .replaceQueryParam("page")
                .replaceQueryParam(field, value)
                .build()
                .toUriString();
    }

    /** Those that have accounts. */
    public List<Organisation> signedUp() {
        return organisations.all().stream()
                .filter(organisation -> presences.of(organisation.code()).here())
                .toList();
    }

    public List<Organisation> organisations() {
        return organisations.all();
    }

    public String nameOf(String code) {
        return organisations.stored(code).map(Organisation::toString).orElseGet(() -> words.say("sharing.any-named"));
    }

    public List<Choice> countries() {
        return versions.countryCodes().stream()
                .map(code -> new Choice(code, words.say("country." + code)))
                .toList();
    }

    /** Empty where there is only one, since no page mentions borders then. */
    public List<Choice> borders() {
        List<BorderView> all = Optional.ofNullable(actor()).map(borders::of).orElse(List.of());
        return all.size() < 2
                ? List.of()
                : all.stream()
                        .map(border -> new Choice(border.code(), words.say(border.name())))
                        .toList();
    }

    /** Those that a complaint can come from. */
    public List<Choice> origins() {
        return organisations.knownTo(Requests.actor().map(Actor::member).orElse(null)).stream()
                .map(Organisation::country)
                .distinct()
                .map(code -> new Choice(code, words.say("country." + code)))
                .toList();
    }

    public List<Choice> bands() {
        return bandChoices(versions.latest().knownBands().offered());
    }

    /** Those in which there is a limit to arrange. */
    public List<Choice> agreedBands() {
        return bandChoices(versions.latest().bandCodes());
    }

    private List<Choice> bandChoices(List<String> codes) {
        return codes.stream().map(code -> new Choice(code, band(code))).toList();
    }

    public List<Choice> yesAndNo() {
        return List.of(new Choice("true", words.say("word.yes")), new Choice("false", words.say("word.no")));
    }

    public String band(String code) {
        return words.say(Band.name(code));
    }

    public List<Choice> bandwidths() {
        return Technology.allBandwidthsMhz().stream()
                .map(width -> new Choice(Numbers.plain(width), words.say("unit.mhz", width)))
                .toList();
    }

    public List<Technology> technologies() {
        return List.of(Technology.values());
    }

    public List<Circumstances.Occurrence> occurrences() {
        return List.of(Circumstances.Occurrence.values());
    }

    public List<Circumstances.Severity> severities() {
        return List.of(Circumstances.Severity.values());
    }

    public List<Harm> harms() {
        return List.of(Harm.values());
    }

    public List<Language> languages() {
        return List.of(Language.values());
    }

    public String size(long bytes) {
        return bytes < Upload.MEGABYTE
                ? words.say("unit.kb", (bytes + 1023) / 1024)
                : words.say("unit.mb", (double) bytes / Upload.MEGABYTE);
    }

    public boolean writesAbout(Summary complaint, List<Organisation> writers) {
        return !Collections.disjoint(complaint.parties(), writers);
    }
}
