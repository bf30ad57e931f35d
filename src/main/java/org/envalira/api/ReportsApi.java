package org.envalira.api;

import lombok.RequiredArgsConstructor;
import org.envalira.directory.Actor;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.input.Download;
import org.envalira.input.Form;
import org.envalira.report.Dossiers;
import org.envalira.report.Statistics;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
@RequiredArgsConstructor
class ReportsApi {

    private final Dossiers dossiers;
    private final Statistics statistics;

    @GetMapping("/complaints/{reference}/dossier.pdf")
    Download dossier(Actor actor, @PathVariable String reference, Form query) {
        return dossiers.pdf(actor, reference, query);
    }

    @GetMapping("/complaints/{reference}/dossier.zip")
    Download archive(Actor actor, @PathVariable String reference, Form query) {
        return dossiers.archive(actor, reference, query);
    }

    @PostMapping("/complaints/{reference}/appendix-10.pdf")
    @SkipIdempotency
    Download appendix(Actor actor, @PathVariable String reference, Form form) {
        return dossiers.report(actor, reference, form);
    }

    @GetMapping("/reports")
    Statistics.Report report(Actor actor, Form query) {
        return statistics.of(actor, query);
    }

    @GetMapping("/reports.{type:csv|xlsx}")
    Download export(Actor actor, Form query, @PathVariable String type) {
        return statistics.export(actor, query, type);
    }
}
