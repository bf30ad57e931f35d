package org.envalira.api;

import java.util.UUID;
import lombok.RequiredArgsConstructor;
import org.envalira.complaint.EntryQueries;
import org.envalira.complaint.view.Reference;
import org.envalira.directory.Actor;
import org.envalira.http.Access;
import org.envalira.http.ApiRoute;
import org.envalira.http.ApiRoute.Group;
import org.envalira.http.idempotency.ReadsFiles;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.input.Download;
import org.envalira.input.Input;
import org.envalira.input.Listing;
import org.envalira.input.Refusal;
import org.envalira.input.field.Between;
import org.envalira.input.field.Default;
import org.envalira.language.Words;
import org.envalira.prediction.Candidates;
import org.envalira.prediction.DriveFiles;
import org.envalira.prediction.Prediction;
import org.envalira.prediction.PredictionQuery;
import org.envalira.prediction.Predictions;
import org.envalira.prediction.RegisterChanges;
import org.envalira.prediction.RegisteredStation;
import org.envalira.prediction.StationRegister;
import org.envalira.sitecheck.Findings;
import org.envalira.sitecheck.request.StationFields;
import org.envalira.table.list.ListUpload;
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
class StationsApi {
    /** A cell by its place in the assessment. */
    record CellChoice(
            @Default("0") @Between(min = 0, max = 1_000_000) int cell) {}

    /** As in a search of the register. */
    record StationFilter(@Default("") String q) {}

    private final StationRegister register;
    private final Predictions predictions;
    private final Candidates candidates;
    private final Findings findings;
    private final EntryQueries entryQueries;
    private final Words words;

    @GetMapping("/stations")
    @ApiRoute(group = Group.STATIONS, summary = "api.route.registered")
    Listing<RegisteredStation> list(Actor actor, Input<StationRegister.Search> input) {
        actor.requireMember();
        StationRegister.Search search = input.valid();
        return search.paging().cut(register.matching(actor, search.q()));
    }

    @GetMapping("/stations/{id}")
    @ApiRoute(group = Group.STATIONS, summary = "api.route.registered-one")
    RegisteredStation one(Actor actor, @PathVariable UUID id) {
        return register.find(actor, id.toString()).orElseThrow(Refusal::missing);
    }

    @PostMapping("/stations")
    @ApiRoute(group = Group.STATIONS, summary = "api.route.register-stations")
    @ResponseStatus(HttpStatus.CREATED)
    @ReadsFiles
    StationRegister.Saved supply(Actor actor, Input<StationRegister.Supply> input) {
        return register.supply(actor, input);
    }

    @PostMapping("/stations/changes")
    @ApiRoute(group = Group.STATIONS, summary = "api.route.register-changes")
    @SkipIdempotency
    RegisterChanges changes(Actor actor, Input<ListUpload> input) {
        StationRegister.Preview preview = register.preview(actor, input);
        preview.read().orRefuse();
        return preview.changes();
    }

    @GetMapping("/stations.csv")
    @ApiRoute(group = Group.STATIONS, summary = "api.route.export-stations")
    Download exportCsv(Actor actor, Input<StationFilter> input) {
        actor.requireMember();
        return register.export(actor, input.valid().q(), "csv");
    }

    @GetMapping("/stations.xlsx")
    @ApiRoute(group = Group.STATIONS, summary = "api.route.export-stations")
    Download exportXlsx(Actor actor, Input<StationFilter> input) {
        actor.requireMember();
        return register.export(actor, input.valid().q(), "xlsx");
    }

    @PatchMapping("/stations/{id}")
    @ApiRoute(group = Group.STATIONS, summary = "api.route.edit-station")
    RegisteredStation edit(Actor actor, @PathVariable UUID id, Input<StationFields> input) {
        return register.edit(actor, id, input);
    }

    @DeleteMapping("/stations/{id}")
    @ApiRoute(group = Group.STATIONS, summary = "api.route.unregister")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void remove(Actor actor, @PathVariable UUID id) {
        register.remove(actor, id);
    }

    @PostMapping("/complaints/{reference}/registered-stations")
    @ApiRoute(group = Group.STATIONS, summary = "api.route.add-registered")
    @ResponseStatus(HttpStatus.CREATED)
    @ReadsFiles
    EntryJson addToComplaint(Actor actor, @PathVariable Reference reference, Input<StationRegister.Chosen> input) {
        return EntryJson.of(register.addToComplaint(actor, reference, input));
    }

    @PostMapping("/predictions")
    @ApiRoute(group = Group.STATIONS, summary = "api.route.predict")
    @SkipIdempotency
    Prediction predict(Actor actor, Input<PredictionQuery> input) {
        return predictions.predict(actor, input, false);
    }

    @PostMapping("/predictions/stretches.{type}")
    @ApiRoute(group = Group.STATIONS, summary = "api.route.where-to-measure")
    @SkipIdempotency
    Download whereToMeasure(Actor actor, @PathVariable String type, Input<PredictionQuery> input) {
        return DriveFiles.of(predictions.predict(actor, input, false), type, words);
    }

    @GetMapping("/entries/{id}/candidates")
    @ApiRoute(group = Group.STATIONS, summary = "api.route.candidates")
    Listing<Candidates.Candidate> candidates(Actor actor, @PathVariable UUID id, Input<CellChoice> input) {
        Findings.Result result = findings.ofSaved(actor, entryQueries.open(actor, id));
        return Listing.whole(candidates.of(
                actor,
                result,
                result.findings().stream()
                        .skip(input.valid().cell())
                        .findFirst()
                        .orElseThrow(Refusal::missing)));
    }
}
