package org.envalira.web.entry;

import org.envalira.complaint.Casework;
import org.envalira.complaint.Passing;
import org.envalira.complaint.Reading;
import org.envalira.complaint.view.EntryKind;
import org.envalira.complaint.view.EntryView;
import org.envalira.directory.Actor;
import org.envalira.http.Done;
import org.envalira.input.Download;
import org.envalira.input.Form;
import org.envalira.sitecheck.Findings;
import org.envalira.sitecheck.ReadingExports;
import org.envalira.sitecheck.station.Stations;
import org.envalira.web.Crossing;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;

@Controller
@RequestMapping("/entries/{id}")
class EntryPage {
    private static final String ORGANISATION = "organisation";

    private final Reading reading;
    private final Passing passing;
    private final Casework casework;
    private final Findings findings;
    private final ReadingExports exports;
    private final Crossing crossing;

    EntryPage(
            Reading reading,
            Passing passing,
            Casework casework,
            Findings findings,
            ReadingExports exports,
            Crossing crossing) {
        this.reading = reading;
        this.passing = passing;
        this.casework = casework;
        this.findings = findings;
        this.exports = exports;
        this.crossing = crossing;
    }

    @GetMapping
    String entry(Actor actor, @PathVariable String id, Model model) {
        Reading.Opened opened = reading.open(actor, id);
        EntryView entry = opened.entry();
        model.addAttribute("entry", entry)
                .addAttribute("c", casework.view(actor, entry.complaint()).summary())
                .addAttribute("result", entry.kind() == EntryKind.SITE_CHECK ? findings.ofSaved(actor, opened) : null)
                .addAttribute("stations", entry.kind() == EntryKind.STATION ? Stations.in(opened) : null)
                .addAttribute("log", entry.options().ours() ? reading.log(actor, id) : null);
        return "entry/entry";
    }

    @GetMapping("/file")
    Download file(Actor actor, @PathVariable String id) {
        return Download.of(reading.download(actor, id));
    }

    @GetMapping("/readings.{type}")
    Download readings(Actor actor, @PathVariable String id, @PathVariable String type) {
        return exports.export(actor, id, type);
    }

    @PostMapping(params = "do=pass")
    Object pass(Actor actor, @PathVariable String id, Form form) {
        reading.entry(actor, id);
        return crossing.confirmed(
                actor, form, ORGANISATION, () -> done(passing.pass(actor, id, form), "sharing.changed"));
    }

    @PostMapping(params = "do=recall")
    Done recall(Actor actor, @PathVariable String id, Form form) {
        return done(passing.recall(actor, id, form.value(ORGANISATION)), "sharing.changed");
    }

    @PostMapping(params = "do=consent")
    Object consent(Actor actor, @PathVariable String id, Form form) {
        return done(passing.consent(actor, id, form), "sharing.consented");
    }

    @PostMapping(params = "do=decline")
    Done decline(Actor actor, @PathVariable String id, Form form) {
        return done(passing.decline(actor, id, form), "sharing.declined");
    }

    @PostMapping(params = "do=ask")
    Done askConsent(Actor actor, @PathVariable String id, Form form) {
        return done(passing.askConsent(actor, id, form), "sharing.asked");
    }

    private static Done done(EntryView entry, String key) {
        return Done.at("/entries/" + entry.id(), key, entry.readers(), entry.owner());
    }
}
