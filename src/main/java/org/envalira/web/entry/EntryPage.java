package org.envalira.web.entry;

import java.util.UUID;
import lombok.RequiredArgsConstructor;
import org.envalira.complaint.Casework;
import org.envalira.complaint.EntryQueries;
import org.envalira.complaint.EntrySharing;
import org.envalira.complaint.request.OrganisationChoice;
import org.envalira.complaint.view.EntryKind;
import org.envalira.complaint.view.EntryView;
import org.envalira.complaint.view.Reference;
import org.envalira.directory.Actor;
import org.envalira.directory.OrganisationCode;
import org.envalira.http.Redirect;
import org.envalira.http.security.Access;
import org.envalira.input.Download;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.sitecheck.Findings;
import org.envalira.sitecheck.export.ReadingExports;
import org.envalira.sitecheck.station.Stations;
import org.envalira.web.BorderConfirmation;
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

    @GetMapping("/readings.{type}")
    Download readings(Actor actor, @PathVariable UUID id, @PathVariable String type) {
        return exports.export(actor, id, type);
    }

    @PostMapping(params = "do=pass")
    Object pass(Actor actor, @PathVariable UUID id, Form form, Input<OrganisationChoice> input) {
        entryQueries.entry(actor, id);
        return borderConfirmation.confirmed(
                actor, form, ORGANISATION, () -> done(sharing.pass(actor, id, input), "sharing.changed"));
    }

    @PostMapping(params = "do=recall")
    Redirect recall(Actor actor, @PathVariable UUID id, Form form) {
        return done(sharing.recall(actor, id, OrganisationCode.of(form.value(ORGANISATION))), "sharing.changed");
    }

    @PostMapping(params = "do=consent")
    Object consent(Actor actor, @PathVariable UUID id, Input<OrganisationChoice> input) {
        return done(sharing.consent(actor, id, input), "sharing.consented");
    }

    @PostMapping(params = "do=decline")
    Redirect decline(Actor actor, @PathVariable UUID id, Input<OrganisationChoice> input) {
        return done(sharing.decline(actor, id, input), "sharing.declined");
    }

    @PostMapping(params = "do=ask")
    Redirect askConsent(Actor actor, @PathVariable UUID id, Input<OrganisationChoice> input) {
        return done(sharing.askConsent(actor, id, input), "sharing.asked");
    }

    private static Redirect done(EntryView entry, String key) {
        return Redirect.at("/entries/" + entry.id(), key, entry.readers(), entry.owner());
    }
}
