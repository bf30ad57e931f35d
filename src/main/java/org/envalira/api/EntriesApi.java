package org.envalira.api;

import org.envalira.complaint.Adding;
import org.envalira.complaint.Passing;
import org.envalira.complaint.Reading;
import org.envalira.complaint.view.EntryView;
import org.envalira.complaint.view.LogLine;
import org.envalira.directory.Actor;
import org.envalira.input.Download;
import org.envalira.input.Form;
import org.envalira.input.Listing;
import org.envalira.sitecheck.SavedAssessments;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
class EntriesApi {
    private final Adding adding;
    private final Reading reading;
    private final Passing passing;
    private final SavedAssessments assessments;

    EntriesApi(Adding adding, Reading reading, Passing passing, SavedAssessments assessments) {
        this.adding = adding;
        this.reading = reading;
        this.passing = passing;
        this.assessments = assessments;
    }

    @GetMapping("/complaints/{reference}/entries")
    Listing<EntryView> entries(Actor actor, @PathVariable String reference, Form query) {
        return Listing.page(reading.entriesOf(actor, reference), query);
    }

    @PostMapping("/complaints/{reference}/notes")
    @ResponseStatus(HttpStatus.CREATED)
    EntryView note(Actor actor, @PathVariable String reference, Form form) {
        return adding.note(actor, reference, form);
    }

    @PostMapping("/complaints/{reference}/attachments")
    @ResponseStatus(HttpStatus.CREATED)
    EntryView attach(Actor actor, @PathVariable String reference, Form form) {
        return adding.attach(actor, reference, form).get(0);
    }

    @PostMapping("/complaints/{reference}/descriptions")
    @ResponseStatus(HttpStatus.CREATED)
    EntryView correctDescription(Actor actor, @PathVariable String reference, Form form) {
        return adding.correctDescription(actor, reference, form);
    }

    @GetMapping("/entries/{id}")
    EntryJson entry(Actor actor, @PathVariable String id) {
        return EntryJson.of(actor, reading.open(actor, id), assessments);
    }

    @GetMapping("/entries/{id}/file")
    Download file(Actor actor, @PathVariable String id) {
        return Download.of(reading.download(actor, id));
    }

    @GetMapping("/entries/{id}/log")
    Listing<LogLine> log(Actor actor, @PathVariable String id, Form query) {
        return Listing.page(reading.log(actor, id), query);
    }

    @PostMapping("/entries/{id}/readers")
    EntryView pass(Actor actor, @PathVariable String id, Form form) {
        return passing.pass(actor, id, form);
    }

    @DeleteMapping("/entries/{id}/readers/{organisation}")
    EntryView recall(Actor actor, @PathVariable String id, @PathVariable String organisation) {
        return passing.recall(actor, id, organisation);
    }

    @PostMapping("/entries/{id}/consents")
    EntryView consent(Actor actor, @PathVariable String id, Form form) {
        return passing.consent(actor, id, form);
    }

    @PostMapping("/entries/{id}/consent-requests")
    EntryView askConsent(Actor actor, @PathVariable String id, Form form) {
        return passing.askConsent(actor, id, form);
    }

    @PostMapping("/entries/{id}/consent-refusals")
    EntryView decline(Actor actor, @PathVariable String id, Form form) {
        return passing.decline(actor, id, form);
    }
}
