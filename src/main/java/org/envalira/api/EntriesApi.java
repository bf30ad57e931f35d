package org.envalira.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import lombok.RequiredArgsConstructor;
import org.envalira.complaint.DroppedMails;
import org.envalira.complaint.EntryQueries;
import org.envalira.complaint.EntrySharing;
import org.envalira.complaint.NewEntries;
import org.envalira.complaint.request.ConsentRequest;
import org.envalira.complaint.request.DescriptionCorrection;
import org.envalira.complaint.request.NewAttachments;
import org.envalira.complaint.request.NewNote;
import org.envalira.complaint.request.OrganisationChoice;
import org.envalira.complaint.view.ComplaintView;
import org.envalira.complaint.view.EntryLogLine;
import org.envalira.complaint.view.EntryView;
import org.envalira.complaint.view.Reference;
import org.envalira.directory.Actor;
import org.envalira.directory.OrganisationCode;
import org.envalira.document.Previews;
import org.envalira.http.Access;
import org.envalira.http.ApiRoute;
import org.envalira.http.ApiRoute.Group;
import org.envalira.http.idempotency.ReadsFiles;
import org.envalira.input.Download;
import org.envalira.input.Input;
import org.envalira.input.Listing;
import org.envalira.input.Paging;
import org.envalira.input.Refusal;
import org.envalira.sitecheck.SavedAssessments;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Access(Access.Kind.CASEWORK)
@RequestMapping("/api/v1")
@RequiredArgsConstructor
class EntriesApi {
    record ListedEntry(@JsonUnwrapped EntryView entry, SavedAssessments.@Nullable Brief assessment) {}

    private final NewEntries newEntries;
    private final DroppedMails mails;
    private final EntryQueries entryQueries;
    private final EntrySharing sharing;
    private final SavedAssessments assessments;

    @GetMapping("/complaints/{reference}/entries")
    @ApiRoute(group = Group.ENTRIES, summary = "api.route.list-entries")
    Listing<ListedEntry> entries(Actor actor, @PathVariable Reference reference, Input<Paging> input) {
        List<EntryView> entries = entryQueries.entriesOf(actor, reference);
        Function<EntryView, SavedAssessments.@Nullable Brief> briefs = assessments.briefs(actor, reference, entries);
        return Listing.page(entries, input).map(entry -> new ListedEntry(entry, briefs.apply(entry)));
    }

    @PostMapping("/complaints/{reference}/notes")
    @ApiRoute(group = Group.ENTRIES, summary = "api.route.note")
    @ResponseStatus(HttpStatus.CREATED)
    @ReadsFiles
    EntryView note(Actor actor, @PathVariable Reference reference, Input<NewNote> input) {
        return newEntries.note(actor, reference, input);
    }

    @PostMapping("/complaints/{reference}/attachments")
    @ApiRoute(group = Group.ENTRIES, summary = "api.route.attach")
    @ResponseStatus(HttpStatus.CREATED)
    @ReadsFiles
    EntryView attach(Actor actor, @PathVariable Reference reference, Input<NewAttachments> input) {
        return newEntries.attach(actor, reference, input).get(0);
    }

    @PostMapping("/complaints/{reference}/mails")
    @ApiRoute(group = Group.ENTRIES, summary = "api.route.saved-mail")
    @ResponseStatus(HttpStatus.CREATED)
    @ReadsFiles
    EntryView addMail(Actor actor, @PathVariable Reference reference, Input<NewAttachments> input) {
        return mails.add(actor, reference, input).get(0);
    }

    @PostMapping("/complaints/{reference}/descriptions")
    @ApiRoute(group = Group.ENTRIES, summary = "api.route.correct-description")
    @ResponseStatus(HttpStatus.CREATED)
    EntryView correctDescription(Actor actor, @PathVariable Reference reference, Input<DescriptionCorrection> input) {
        return newEntries.correctDescription(actor, reference, input);
    }

    @GetMapping("/entries/{id}")
    @ApiRoute(group = Group.ENTRIES, summary = "api.route.entry")
    EntryJson entry(Actor actor, @PathVariable UUID id) {
        return EntryJson.of(actor, entryQueries.open(actor, id), assessments);
    }

    @GetMapping("/entries/{id}/file")
    @ApiRoute(group = Group.ENTRIES, summary = "api.route.file")
    Download file(Actor actor, @PathVariable UUID id) {
        return Download.of(entryQueries.download(actor, id));
    }

    @GetMapping("/entries/{id}/preview")
    @ApiRoute(group = Group.ENTRIES, summary = "api.route.picture")
    Download preview(Actor actor, @PathVariable UUID id) {
        return Previews.of(entryQueries.forPreview(actor, id)).orElseThrow(Refusal::missing);
    }

    @GetMapping("/entries/{id}/log")
    @ApiRoute(group = Group.ENTRIES, summary = "api.route.entry-log")
    Listing<EntryLogLine> log(Actor actor, @PathVariable UUID id, Input<Paging> input) {
        return Listing.page(entryQueries.log(actor, id), input);
    }

    @PostMapping("/entries/{id}/readers")
    @ApiRoute(group = Group.ENTRIES, summary = "api.route.pass")
    EntryView pass(Actor actor, @PathVariable UUID id, Input<OrganisationChoice> input) {
        return sharing.pass(actor, id, input);
    }

    @DeleteMapping("/entries/{id}/readers/{organisation}")
    @ApiRoute(group = Group.ENTRIES, summary = "api.route.recall")
    EntryView recall(Actor actor, @PathVariable UUID id, @PathVariable OrganisationCode organisation) {
        return sharing.recall(actor, id, organisation);
    }

    @PostMapping("/entries/{id}/consents")
    @ApiRoute(group = Group.ENTRIES, summary = "api.route.consent")
    EntryView consent(Actor actor, @PathVariable UUID id, Input<OrganisationChoice> input) {
        return sharing.consent(actor, id, input);
    }

    @PostMapping("/entries/{id}/consent-requests")
    @ApiRoute(group = Group.ENTRIES, summary = "api.route.ask-consent")
    EntryView askConsent(Actor actor, @PathVariable UUID id, Input<ConsentRequest> input) {
        return sharing.askConsent(actor, id, input);
    }

    @PostMapping("/entries/{id}/consent-refusals")
    @ApiRoute(group = Group.ENTRIES, summary = "api.route.decline-consent")
    EntryView decline(Actor actor, @PathVariable UUID id, Input<OrganisationChoice> input) {
        return sharing.decline(actor, id, input);
    }

    @PostMapping("/complaints/{reference}/consents")
    @ApiRoute(group = Group.ENTRIES, summary = "api.route.consent-to-all")
    ComplaintView consentToAll(Actor actor, @PathVariable Reference reference) {
        return sharing.consentToAll(actor, reference);
    }

    @PostMapping("/entries/{id}/keep")
    @ApiRoute(group = Group.ENTRIES, summary = "api.route.keep")
    EntryView keep(Actor actor, @PathVariable UUID id) {
        return sharing.keep(actor, id);
    }
}
