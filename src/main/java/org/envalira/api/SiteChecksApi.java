package org.envalira.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.Map;
import java.util.UUID;
import lombok.RequiredArgsConstructor;
import org.envalira.complaint.EntryQueries;
import org.envalira.complaint.view.EntryView;
import org.envalira.complaint.view.Reference;
import org.envalira.coordination.Coordinations;
import org.envalira.directory.Actor;
import org.envalira.http.Access;
import org.envalira.http.ApiRoute;
import org.envalira.http.ApiRoute.Group;
import org.envalira.http.idempotency.ReadsFiles;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.input.Download;
import org.envalira.input.Input;
import org.envalira.input.Listing;
import org.envalira.input.Paging;
import org.envalira.sitecheck.Finding;
import org.envalira.sitecheck.Findings;
import org.envalira.sitecheck.FollowedCell;
import org.envalira.sitecheck.FollowedCells;
import org.envalira.sitecheck.ReadingsTable;
import org.envalira.sitecheck.SavedAssessments;
import org.envalira.sitecheck.SiteChecks;
import org.envalira.sitecheck.export.ReadingExports;
import org.envalira.sitecheck.request.MeasurementFile;
import org.envalira.sitecheck.request.NewSiteCheck;
import org.envalira.sitecheck.request.NewSpotReadings;
import org.envalira.sitecheck.request.NewStations;
import org.envalira.sitecheck.station.StationList;
import org.envalira.sitecheck.station.Stations;
import org.envalira.sitecheck.verdict.Assessment;
import org.envalira.table.list.ListUpload;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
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
class SiteChecksApi {
    /** A finding, with what was agreed for its cell if the reader may know. */
    record FindingJson(@JsonUnwrapped Finding finding, Coordinations.@Nullable Coordinated coordination) {}

    private final SiteChecks siteChecks;
    private final Coordinations coordinations;
    private final Stations stations;
    private final Findings findings;
    private final FollowedCells followed;
    private final SavedAssessments assessments;
    private final ReadingExports exports;
    private final EntryQueries entryQueries;

    @PostMapping("/site-checks/preview")
    @ApiRoute(group = Group.SITE_CHECKS, summary = "api.route.assess")
    @SkipIdempotency
    Assessment preview(Actor actor, Input<MeasurementFile> input) {
        return siteChecks.assess(actor, input);
    }

    @GetMapping("/site-checks/template.csv")
    @ApiRoute(group = Group.SITE_CHECKS, summary = "api.route.template")
    Download template() {
        return ReadingsTable.template();
    }

    @PostMapping("/complaints/{reference}/site-checks")
    @ApiRoute(group = Group.SITE_CHECKS, summary = "api.route.add-site-check")
    @ResponseStatus(HttpStatus.CREATED)
    @ReadsFiles
    EntryJson save(Actor actor, @PathVariable Reference reference, Input<NewSiteCheck> input) {
        return json(actor, siteChecks.save(actor, reference, input, SiteChecks.UnknownDay.REMARK));
    }

    @PostMapping("/complaints/{reference}/spot-readings")
    @ApiRoute(group = Group.SITE_CHECKS, summary = "api.route.spot-readings")
    @ResponseStatus(HttpStatus.CREATED)
    @ReadsFiles
    EntryJson saveSpots(Actor actor, @PathVariable Reference reference, Input<NewSpotReadings> input) {
        return json(actor, siteChecks.saveSpots(actor, reference, input, SiteChecks.UnknownDay.REMARK));
    }

    private EntryJson json(Actor actor, EntryView saved) {
        return new EntryJson(saved, assessments.ofNew(actor, saved), null);
    }

    @PostMapping("/complaints/{reference}/stations")
    @ApiRoute(group = Group.ENTRIES, summary = "api.route.stations")
    @ResponseStatus(HttpStatus.CREATED)
    @ReadsFiles
    EntryJson addStations(Actor actor, @PathVariable Reference reference, Input<NewStations> input) {
        return EntryJson.of(stations.add(actor, reference, input));
    }

    @PostMapping("/stations/preview")
    @ApiRoute(group = Group.ENTRIES, summary = "api.route.preview-stations")
    @SkipIdempotency
    StationList previewStations(Actor actor, Input<ListUpload> input) {
        return stations.preview(actor, input).orRefuse();
    }

    @GetMapping("/complaints/{reference}/cells")
    @ApiRoute(group = Group.SITE_CHECKS, summary = "api.route.cells")
    Listing<FollowedCell> cells(Actor actor, @PathVariable Reference reference, Input<Paging> input) {
        EntryQueries.Whole whole = entryQueries.whole(actor, reference);
        return Listing.page(followed.of(actor, whole.complaint(), whole.entries()), input);
    }

    @GetMapping("/entries/{id}/findings")
    @ApiRoute(group = Group.SITE_CHECKS, summary = "api.route.findings")
    Listing<FindingJson> findings(Actor actor, @PathVariable UUID id, Input<Paging> input) {
        Listing<Finding> page = Listing.page(
                findings.ofSaved(actor, entryQueries.open(actor, id)).findings(), input);
        Map<Integer, Coordinations.Coordinated> agreed = coordinations.agreedFor(actor, actor.code(), page.items());
        return page.map(finding -> new FindingJson(finding, agreed.get(finding.index())));
    }

    @GetMapping("/entries/{id}/readings.{type}")
    @ApiRoute(group = Group.SITE_CHECKS, summary = "api.route.readings")
    Download readings(Actor actor, @PathVariable UUID id, @PathVariable String type) {
        return exports.export(actor, id, type);
    }
}
