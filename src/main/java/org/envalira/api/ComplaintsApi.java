package org.envalira.api;

import java.util.UUID;
import lombok.RequiredArgsConstructor;
import org.envalira.complaint.Casework;
import org.envalira.complaint.NewComplaints;
import org.envalira.complaint.Queue;
import org.envalira.complaint.RegisterImport;
import org.envalira.complaint.Steps;
import org.envalira.complaint.queue.SavedFilters;
import org.envalira.complaint.view.ComplaintView;
import org.envalira.complaint.view.Summary;
import org.envalira.directory.Actor;
import org.envalira.escalation.Escalations;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.input.Download;
import org.envalira.input.Form;
import org.envalira.input.Listing;
import org.envalira.input.Paging;
import org.envalira.report.ListExports;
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
@RequestMapping("/api/v1")
@RequiredArgsConstructor
class ComplaintsApi {
    private final NewComplaints newComplaints;
    private final Queue queue;
    private final Casework casework;
    private final Steps steps;
    private final Escalations escalations;
    private final ListExports exports;
    private final SavedFilters saved;
    private final RegisterImport registerImport;

    @PostMapping("/complaints")
    @ResponseStatus(HttpStatus.CREATED)
    ComplaintView report(Actor actor, Form form) {
        return newComplaints.report(actor, form);
    }

    @GetMapping("/complaints")
    Listing<Queue.Found> list(Actor actor, Form filters) {
        return queue.list(actor, filters);
    }

    @GetMapping("/complaints.{type:csv|xlsx}")
    Download export(Actor actor, Form filters, @PathVariable String type) {
        return exports.complaints(actor, filters, type);
    }

    @GetMapping("/similar-complaints")
    Listing<Summary> similar(Actor actor, Form draft) {
        return Listing.whole(queue.similar(actor, draft, Paging.from(draft).size()));
    }

    @GetMapping("/filters")
    Listing<SavedFilters.SavedFilter> filters(Actor actor) {
        return Listing.whole(saved.of(actor));
    }

    @PostMapping("/filters")
    @ResponseStatus(HttpStatus.CREATED)
    SavedFilters.SavedFilter saveFilter(Actor actor, Form form) {
        return saved.save(actor, form);
    }

    @DeleteMapping("/filters/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void removeFilter(Actor actor, @PathVariable UUID id) {
        saved.remove(actor, id);
    }

    @PostMapping("/register/preview")
    @SkipIdempotency
    RegisterImport.Outline previewRegister(Actor actor, Form form) {
        return registerImport.preview(actor, form);
    }

    @PostMapping("/register")
    RegisterImport.Outline importRegister(Actor actor, Form form) {
        return registerImport.save(actor, form);
    }

    @GetMapping("/complaints/{reference}")
    ComplaintView complaint(Actor actor, @PathVariable String reference) {
        return casework.view(actor, reference);
    }

    @PatchMapping("/complaints/{reference}")
    ComplaintView amend(Actor actor, @PathVariable String reference, Form form) {
        return casework.amend(actor, reference, form);
    }

    @PostMapping("/complaints/{reference}/steps/{step}")
    ComplaintView take(Actor actor, @PathVariable String reference, @PathVariable String step, Form form) {
        return steps.take(actor, reference, step, form);
    }

    @PostMapping("/complaints/{reference}/assignee")
    ComplaintView assign(Actor actor, @PathVariable String reference, Form form) {
        return casework.assign(actor, reference, form);
    }

    @GetMapping("/complaints/{reference}/escalation")
    Escalations.Progress escalation(Actor actor, @PathVariable String reference) {
        return escalations.of(actor, casework.view(actor, reference).summary());
    }

    @PostMapping("/complaints/{reference}/escalation/acknowledgement")
    ComplaintView acknowledgeEscalation(Actor actor, @PathVariable String reference, Form form) {
        return casework.acknowledgeEscalation(actor, reference, form);
    }
}
