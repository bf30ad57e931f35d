package org.envalira.api;

import java.util.UUID;
import lombok.RequiredArgsConstructor;
import org.envalira.complaint.Casework;
import org.envalira.complaint.LetterDates;
import org.envalira.complaint.Queue;
import org.envalira.complaint.RegisterImport;
import org.envalira.complaint.Steps;
import org.envalira.complaint.queue.NewFilter;
import org.envalira.complaint.queue.QueueFilters;
import org.envalira.complaint.queue.QueuePageRequest;
import org.envalira.complaint.queue.SavedFilters;
import org.envalira.complaint.queue.SimilarTo;
import org.envalira.complaint.request.Amendment;
import org.envalira.complaint.request.Assignment;
import org.envalira.complaint.request.EscalationPlan;
import org.envalira.complaint.request.ImportChoice;
import org.envalira.complaint.request.LetterDatesCorrection;
import org.envalira.complaint.request.OwnReference;
import org.envalira.complaint.request.RegisterUpload;
import org.envalira.complaint.request.StepRequest;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.ComplaintView;
import org.envalira.complaint.view.Reference;
import org.envalira.complaint.view.Summary;
import org.envalira.directory.Actor;
import org.envalira.escalation.Escalations;
import org.envalira.http.Access;
import org.envalira.http.ApiRoute;
import org.envalira.http.ApiRoute.Group;
import org.envalira.http.idempotency.ReadsFiles;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.input.Download;
import org.envalira.input.Input;
import org.envalira.input.Listing;
import org.envalira.report.ListExports;
import org.envalira.sitecheck.Reporting;
import org.envalira.sitecheck.SiteChecks;
import org.envalira.sitecheck.request.ComplaintWithEvidence;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Access(Access.Kind.CASEWORK)
@RequestMapping("/api/v1")
@RequiredArgsConstructor
class ComplaintsApi {
    private final Reporting reporting;
    private final Queue queue;
    private final Casework casework;
    private final Steps steps;
    private final Escalations escalations;
    private final ListExports exports;
    private final SavedFilters saved;
    private final RegisterImport registerImport;
    private final LetterDates letterDates;

    @PostMapping("/complaints")
    @ApiRoute(group = Group.COMPLAINTS, summary = "api.route.report")
    @ResponseStatus(HttpStatus.CREATED)
    @ReadsFiles
    ComplaintView report(Actor actor, Input<ComplaintWithEvidence> input) {
        return reporting.report(actor, input, SiteChecks.UnknownDay.REMARK);
    }

    @GetMapping("/complaints")
    @ApiRoute(group = Group.COMPLAINTS, summary = "api.route.search")
    Listing<Queue.Found> list(Actor actor, Input<QueuePageRequest> input) {
        return queue.list(actor, input);
    }

    @GetMapping("/complaints.{type:csv|xlsx}")
    @ApiRoute(group = Group.COMPLAINTS, summary = "api.route.export-complaints")
    Download export(Actor actor, Input<QueueFilters> input, @PathVariable String type) {
        return exports.complaints(actor, input, type);
    }

    @GetMapping("/similar-complaints")
    @ApiRoute(group = Group.COMPLAINTS, summary = "api.route.similar")
    Listing<Summary> similar(Actor actor, Input<SimilarTo> input) {
        return Listing.whole(queue.similar(actor, input));
    }

    @GetMapping("/filters")
    @Access(Access.Kind.OWN)
    @ApiRoute(group = Group.COMPLAINTS, summary = "api.route.filters")
    Listing<SavedFilters.SavedFilter> filters(Actor actor) {
        return Listing.whole(saved.of(actor));
    }

    @PostMapping("/filters")
    @Access(Access.Kind.OWN)
    @ApiRoute(group = Group.COMPLAINTS, summary = "api.route.save-filter")
    @ResponseStatus(HttpStatus.CREATED)
    SavedFilters.SavedFilter saveFilter(Actor actor, Input<NewFilter> input) {
        return saved.save(actor, input);
    }

    @DeleteMapping("/filters/{id}")
    @Access(Access.Kind.OWN)
    @ApiRoute(group = Group.COMPLAINTS, summary = "api.route.remove-filter")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void removeFilter(Actor actor, @PathVariable UUID id) {
        saved.remove(actor, id);
    }

    @PostMapping("/register/preview")
    @Access(Access.Kind.OWN)
    @ApiRoute(group = Group.COMPLAINTS, summary = "api.route.preview-register")
    @SkipIdempotency
    RegisterImport.Outline previewRegister(Actor actor, Input<RegisterUpload> input) {
        return registerImport.preview(actor, input);
    }

    @PostMapping("/register")
    @Access(Access.Kind.OWN)
    @ApiRoute(group = Group.COMPLAINTS, summary = "api.route.import-register")
    @ReadsFiles
    RegisterImport.Outline importRegister(Actor actor, Input<RegisterUpload> input) {
        return registerImport.save(actor, input);
    }

    @GetMapping("/register/imports")
    @Access(Access.Kind.OWN)
    @ApiRoute(group = Group.COMPLAINTS, summary = "api.route.register-imports")
    Listing<RegisterImport.PastImport> registerImports(Actor actor) {
        return Listing.whole(registerImport.past(actor));
    }

    @PostMapping("/register/undo")
    @Access(Access.Kind.OWN)
    @ApiRoute(group = Group.COMPLAINTS, summary = "api.route.undo-register")
    RegisterImport.UndoneImport undoRegister(Actor actor, Input<ImportChoice> input) {
        return registerImport.undo(actor, input);
    }

    @GetMapping("/complaints/{reference}")
    @ApiRoute(group = Group.COMPLAINTS, summary = "api.route.complaint")
    ComplaintView complaint(Actor actor, @PathVariable Reference reference) {
        return casework.view(actor, reference);
    }

    @PatchMapping("/complaints/{reference}")
    @ApiRoute(group = Group.COMPLAINTS, summary = "api.route.amend")
    ComplaintView amend(Actor actor, @PathVariable Reference reference, Input<Amendment> input) {
        return casework.amend(actor, reference, input);
    }

    @PostMapping("/complaints/{reference}/steps/{step}")
    @ApiRoute(group = Group.COMPLAINTS, summary = "api.route.step")
    @ReadsFiles
    ComplaintView take(
            Actor actor, @PathVariable Reference reference, @PathVariable Step step, Input<StepRequest> input) {
        return steps.take(actor, reference, step, input);
    }

    @PostMapping("/complaints/{reference}/letter-dates")
    @ApiRoute(group = Group.COMPLAINTS, summary = "api.route.letter-dates")
    ComplaintView correctLetterDates(
            Actor actor, @PathVariable Reference reference, Input<LetterDatesCorrection> input) {
        return letterDates.correct(actor, reference, input);
    }

    @PostMapping("/complaints/{reference}/assignee")
    @ApiRoute(group = Group.COMPLAINTS, summary = "api.route.assign")
    ComplaintView assign(Actor actor, @PathVariable Reference reference, Input<Assignment> input) {
        return casework.assign(actor, reference, input);
    }

    @PostMapping("/complaints/{reference}/our-reference")
    @ApiRoute(group = Group.COMPLAINTS, summary = "api.route.our-reference")
    ComplaintView refer(Actor actor, @PathVariable Reference reference, Input<OwnReference> input) {
        return casework.refer(actor, reference, input);
    }

    @GetMapping("/complaints/{reference}/escalation")
    @ApiRoute(group = Group.COMPLAINTS, summary = "api.route.escalation")
    Escalations.Progress escalation(Actor actor, @PathVariable Reference reference) {
        return escalations.of(actor, casework.view(actor, reference).summary());
    }

    @PostMapping("/complaints/{reference}/escalation/acknowledgement")
    @ApiRoute(group = Group.COMPLAINTS, summary = "api.route.plan")
    ComplaintView acknowledgeEscalation(Actor actor, @PathVariable Reference reference, Input<EscalationPlan> input) {
        return casework.acknowledgeEscalation(actor, reference, input);
    }
}
