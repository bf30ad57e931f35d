package org.envalira.web.entry;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import lombok.RequiredArgsConstructor;
import org.envalira.complaint.Casework;
import org.envalira.complaint.EntryQueries;
import org.envalira.complaint.EntrySharing;
import org.envalira.complaint.request.ConsentRequest;
import org.envalira.complaint.request.OrganisationChoice;
import org.envalira.complaint.view.ComplaintView;
import org.envalira.complaint.view.Consent;
import org.envalira.complaint.view.EntryKind;
import org.envalira.complaint.view.EntryView;
import org.envalira.complaint.view.Reference;
import org.envalira.complaint.view.Summary;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.OrganisationCode;
import org.envalira.document.Previews;
import org.envalira.http.Access;
import org.envalira.http.Redirect;
import org.envalira.input.Download;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.language.Phrase;
import org.envalira.sitecheck.Findings;
import org.envalira.sitecheck.ThirdCountries;
import org.envalira.sitecheck.export.ReadingExports;
import org.envalira.sitecheck.station.Stations;
import org.envalira.web.BorderConfirmation;
import org.envalira.web.Cautions;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;

@Controller
@Access(Access.Kind.CASEWORK)
@RequestMapping("/entries/{id}")
@RequiredArgsConstructor
class EntryPage {
    private static final String ORGANISATION = "organisation";

    private final EntryQueries entryQueries;
    private final EntrySharing sharing;
    private final Casework casework;
    private final Findings findings;
    private final ThirdCountries thirdCountries;
    private final ReadingExports exports;
    private final BorderConfirmation borderConfirmation;

    @GetMapping
    String entry(Actor actor, @PathVariable UUID id, Model model) {
        EntryQueries.Opened opened = entryQueries.open(actor, id);
        EntryView entry = opened.entry();
        model.addAttribute("entry", entry)
                .addAttribute(
                        "c",
                        casework.view(actor, Reference.of(entry.complaint())).summary())
                .addAttribute("result", entry.kind() == EntryKind.SITE_CHECK ? findings.ofSaved(actor, opened) : null)
                .addAttribute("stationList", entry.kind() == EntryKind.STATION ? Stations.listIn(opened) : null)
                .addAttribute("log", entry.options().ours() ? entryQueries.log(actor, id) : null);
        return "entry/entry";
    }

    @GetMapping("/file")
    Download file(Actor actor, @PathVariable UUID id) {
        return Download.of(entryQueries.download(actor, id));
    }

    @GetMapping("/preview")
    Download preview(Actor actor, @PathVariable UUID id) {
        return Previews.of(entryQueries.forPreview(actor, id)).orElseThrow(Refusal::missing);
    }

    @GetMapping("/readings.{type}")
    Download readings(Actor actor, @PathVariable UUID id, @PathVariable String type) {
        return exports.export(actor, id, type);
    }

    @PostMapping(params = "do=pass")
    Object pass(Actor actor, @PathVariable UUID id, Form form, Input<OrganisationChoice> input) {
        EntryView entry = entryQueries.entry(actor, id);
        Supplier<Redirect> pass = () -> done(form, sharing.pass(actor, id, input), "sharing.changed");
        return entry.options().canPassTo().stream()
                .filter(to -> to.code().equals(form.value(ORGANISATION)))
                .findFirst()
                .flatMap(to -> {
                    ComplaintView complaint = casework.view(actor, Reference.of(entry.complaint()));
                    return Cautions.ofCompetitors(List.of(entry), to, complaint.history())
                            .or(() -> ofThirdCountries(actor, complaint.summary(), entry, List.of(to)));
                })
                .map(caution -> Cautions.asking(caution).before(form, pass))
                .orElseGet(() -> borderConfirmation.confirmed(actor, form, ORGANISATION, pass));
    }

    @PostMapping(params = "do=recall")
    Redirect recall(Actor actor, @PathVariable UUID id, Form form) {
        return done(sharing.recall(actor, id, OrganisationCode.of(form.value(ORGANISATION))), "sharing.changed");
    }

    @PostMapping(params = "do=consent")
    Object consent(Actor actor, @PathVariable UUID id, Form form, Input<OrganisationChoice> input) {
        return done(form, sharing.consent(actor, id, input), "sharing.consented");
    }

    @PostMapping(params = "do=decline")
    Redirect decline(Actor actor, @PathVariable UUID id, Input<OrganisationChoice> input) {
        return done(sharing.decline(actor, id, input), "sharing.declined");
    }

    @PostMapping(params = "do=ask")
    Redirect askConsent(Actor actor, @PathVariable UUID id, Form form, Input<ConsentRequest> input) {
        return done(form, sharing.askConsent(actor, id, input), "sharing.asked");
    }

    @PostMapping(params = "do=pass-on")
    Object passOn(Actor actor, @PathVariable UUID id, Form form) {
        EntryView entry = entryQueries.entry(actor, id);
        Summary complaint =
                casework.view(actor, Reference.of(entry.complaint())).summary();
        List<Organisation> to = sharing.toPass(actor, complaint).stream()
                .filter(stopped -> stopped.entry().equals(id))
                .flatMap(stopped -> stopped.to().stream())
                .toList();
        return Cautions.before(ofThirdCountries(actor, complaint, entry, to), form, () -> passedOn(actor, id));
    }

    private Optional<Phrase> ofThirdCountries(
            Actor actor, Summary complaint, EntryView entry, List<Organisation> readers) {
        return readers.stream()
                        .allMatch(to -> to.country().equals(actor.organisation().country()))
                ? Optional.empty()
                : thirdCountries.inEntries(actor, complaint, List.of(entry));
    }

    private Redirect passedOn(Actor actor, UUID id) {
        EntryView entry = sharing.passOn(actor, id);
        return Redirect.at(
                "/complaints/" + entry.complaint(),
                entry.options().consents().containsValue(Consent.REQUESTED)
                        ? "sharing.asked-and-follows"
                        : "sharing.changed",
                entry.readers(),
                entry.owner());
    }

    @PostMapping(params = "do=keep")
    Redirect keep(Actor actor, @PathVariable UUID id) {
        return Redirect.at("/complaints/" + sharing.keep(actor, id).complaint(), "sharing.kept");
    }

    /** A prompt on the complaint's page leads back there. */
    private static Redirect done(Form form, EntryView entry, String key) {
        return form.has("prompted")
                ? Redirect.at("/complaints/" + entry.complaint(), key, entry.readers(), entry.owner())
                : done(entry, key);
    }

    private static Redirect done(EntryView entry, String key) {
        return Redirect.at("/entries/" + entry.id(), key, entry.readers(), entry.owner());
    }
}
