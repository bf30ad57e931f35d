package org.envalira.api;

import lombok.RequiredArgsConstructor;
import org.envalira.complaint.EntryQueries;
import org.envalira.directory.Actor;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.input.Download;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.Listing;
import org.envalira.input.Paging;
import org.envalira.sitecheck.Finding;
import org.envalira.sitecheck.Findings;
import org.envalira.sitecheck.ReadingsTable;
import org.envalira.sitecheck.SavedAssessments;
import org.envalira.sitecheck.SiteChecks;
import org.envalira.sitecheck.export.ReadingExports;
import org.envalira.sitecheck.station.Stations;
import org.envalira.sitecheck.verdict.Assessment;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
@RequiredArgsConstructor
class SiteChecksApi {
    private final SiteChecks siteChecks;
    private final Stations stations;
    private final Findings findings;
    private final SavedAssessments assessments;
    private final ReadingExports exports;
    private final EntryQueries entryQueries;

    @PostMapping("/site-checks/preview")
    @SkipIdempotency
    Assessment preview(Actor actor, Form form) {
        return assessments.arranged(actor, null, siteChecks.assess(actor, form));
    }

    @GetMapping("/site-checks/template.csv")
    Download template() {
        return ReadingsTable.template();
    }

    @PostMapping("/complaints/{reference}/site-checks")
    @ResponseStatus(HttpStatus.CREATED)
    EntryJson save(Actor actor, @PathVariable String reference, Form form) {
        return json(actor, siteChecks.save(actor, reference, form));
    }

    @PostMapping("/complaints/{reference}/spot-readings")
    @ResponseStatus(HttpStatus.CREATED)
    EntryJson saveSpots(Actor actor, @PathVariable String reference, Form form) {
        return json(actor, siteChecks.saveSpots(actor, reference, form));
    }

    private EntryJson json(Actor actor, SiteChecks.SavedSiteCheck saved) {
        return new EntryJson(
                saved.entry(), assessments.arranged(actor, saved.entry().complaint(), saved.assessment()), null);
    }

    @PostMapping("/complaints/{reference}/stations")
    @ResponseStatus(HttpStatus.CREATED)
    EntryJson addStations(Actor actor, @PathVariable String reference, Form form) {
        Stations.Listed listed = stations.add(actor, reference, form);
        return new EntryJson(listed.entry(), null, listed.stations());
    }

    @GetMapping("/entries/{id}/findings")
    Listing<Finding> findings(Actor actor, @PathVariable String id, Input<Paging> input) {
        return Listing.page(
                findings.ofSaved(actor, entryQueries.open(actor, id)).findings(), input);
    }

    @GetMapping("/entries/{id}/readings.{type}")
    Download readings(Actor actor, @PathVariable String id, @PathVariable String type) {
        return exports.export(actor, id, type);
    }
}
