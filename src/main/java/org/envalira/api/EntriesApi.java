package org.envalira.api;

import lombok.RequiredArgsConstructor;
import org.envalira.complaint.EntryQueries;
import org.envalira.complaint.EntrySharing;
import org.envalira.complaint.NewEntries;
import org.envalira.complaint.view.EntryLogLine;
import org.envalira.complaint.view.EntryView;
import org.envalira.directory.Actor;
import org.envalira.input.Download;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.Listing;
import org.envalira.input.Paging;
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
@RequiredArgsConstructor
class EntriesApi {
    private final NewEntries newEntries;
    private final EntryQueries entryQueries;
    private final EntrySharing sharing;
    private final SavedAssessments assessments;

    @GetMapping("/complaints/{reference}/entries")
    Listing<EntryView> entries(Actor actor, @PathVariable String reference, Input<Paging> input) {
        return Listing.page(entryQueries.entriesOf(actor, reference), input);
    }

    @PostMapping("/complaints/{reference}/notes")
    @ResponseStatus(HttpStatus.CREATED)
    EntryView note(Actor actor, @PathVariable String reference, Form form) {
        return newEntries.note(actor, reference, form);
    }

    @PostMapping("/complaints/{reference}/attachments")
    @ResponseStatus(HttpStatus.CREATED)
    EntryView attach(Actor actor, @PathVariable String reference, Form form) {
        return newEntries.attach(actor, reference, form).get(0);
    }

    @PostMapping("/complaints/{reference}/descriptions")
    @ResponseStatus(HttpStatus.CREATED)
    EntryView correctDescription(Actor actor, @PathVariable String reference, Form form) {
        return newEntries.correctDescription(actor, reference, form);
    }

    @GetMapping("/entries/{id}")
    EntryJson entry(Actor actor, @PathVariable String id) {
        return EntryJson.of(actor, entryQueries.open(actor, id), assessments);
    }

    @GetMapping("/entries/{id}/file")
    Download file(Actor actor, @PathVariable String id) {
        return Download.of(entryQueries.download(actor, id));
    }

    @GetMapping("/entries/{id}/log")
    Listing<EntryLogLine> log(Actor actor, @PathVariable String id, Input<Paging> input) {
        return Listing.page(entryQueries.log(actor, id), input);
    }

    @PostMapping("/entries/{id}/readers")
    EntryView pass(Actor actor, @PathVariable String id, Form form) {
        return sharing.pass(actor, id, form);
    }

    @DeleteMapping("/entries/{id}/readers/{organisation}")
    EntryView recall(Actor actor, @PathVariable String id, @PathVariable String organisation) {
        return sharing.recall(actor, id, organisation);
    }

    @PostMapping("/entries/{id}/consents")
    EntryView consent(Actor actor, @PathVariable String id, Form form) {
        return sharing.consent(actor, id, form);
    }

    @PostMapping("/entries/{id}/consent-requests")
    EntryView askConsent(Actor actor, @PathVariable String id, Form form) {
        return sharing.askConsent(actor, id, form);
    }

    @PostMapping("/entries/{id}/consent-refusals")
    EntryView decline(Actor actor, @PathVariable String id, Form form) {
        return sharing.decline(actor, id, form);
    }
}
