package org.envalira.api;

import lombok.RequiredArgsConstructor;
import org.envalira.complaint.view.Reference;
import org.envalira.directory.Actor;
import org.envalira.http.Access;
import org.envalira.http.ApiRoute;
import org.envalira.http.ApiRoute.Group;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.input.Download;
import org.envalira.input.Input;
import org.envalira.report.AppendixRequest;
import org.envalira.report.DossierRequest;
import org.envalira.report.Dossiers;
import org.envalira.report.MeetingPapers;
import org.envalira.report.PeriodRequest;
import org.envalira.report.Statistics;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Access(Access.Kind.CASEWORK)
@RequestMapping("/api/v1")
@RequiredArgsConstructor
class ReportsApi {

    private final Dossiers dossiers;
    private final Statistics statistics;
    private final MeetingPapers papers;

    @GetMapping("/complaints/{reference}/dossier.pdf")
    @ApiRoute(group = Group.PAPERWORK, summary = "api.route.dossier")
    Download dossier(Actor actor, @PathVariable Reference reference, Input<DossierRequest> input) {
        return dossiers.pdf(actor, reference, input);
    }

    @GetMapping("/complaints/{reference}/dossier.zip")
    @ApiRoute(group = Group.PAPERWORK, summary = "api.route.dossier-with-files")
    Download archive(Actor actor, @PathVariable Reference reference, Input<DossierRequest> input) {
        return dossiers.archive(actor, reference, input);
    }

    @PostMapping("/complaints/{reference}/appendix-10.pdf")
    @ApiRoute(group = Group.PAPERWORK, summary = "api.route.appendix")
    @SkipIdempotency
    Download appendix(Actor actor, @PathVariable Reference reference, Input<AppendixRequest> input) {
        return dossiers.report(actor, reference, input);
    }

    @GetMapping("/reports")
    @ApiRoute(group = Group.PAPERWORK, summary = "api.route.figures")
    Statistics.Report report(Actor actor, Input<PeriodRequest> input) {
        return statistics.of(actor, input);
    }

    @GetMapping("/reports.{type:csv|xlsx}")
    @ApiRoute(group = Group.PAPERWORK, summary = "api.route.export-figures")
    Download export(Actor actor, Input<PeriodRequest> input, @PathVariable String type) {
        return statistics.export(actor, input, type);
    }

    @GetMapping("/reports/meeting.pdf")
    @ApiRoute(group = Group.PAPERWORK, summary = "api.route.meeting")
    Download meeting(Actor actor, Input<MeetingPapers.MeetingRequest> input) {
        return papers.pdf(actor, input);
    }
}
