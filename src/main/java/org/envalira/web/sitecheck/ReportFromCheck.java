package org.envalira.web.sitecheck;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.account.SavedDrafts;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.Versions;
import org.envalira.border.Position;
import org.envalira.directory.Actor;
import org.envalira.http.Redirect;
import org.envalira.http.form.FormStamp;
import org.envalira.http.form.Forms;
import org.envalira.http.form.ShowAgain;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.http.security.Access;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.Upload;
import org.envalira.parsing.Numbers;
import org.envalira.sitecheck.SiteChecks;
import org.envalira.sitecheck.request.MeasurementFile;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.envalira.sitecheck.verdict.Working;
import org.envalira.web.Fields;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;

/** "Report this": carries a file that was checked, and what it shows, over to the form of a new complaint. */
@Controller
@Access(Access.Kind.CASEWORK)
@RequiredArgsConstructor
class ReportFromCheck {
    private static final String REPORT = "/complaints/new";

    private final SiteChecks siteChecks;
    private final SavedDrafts drafts;
    private final Forms forms;
    private final Versions versions;

    /** Whatever was typed into that form earlier stays, and the writer is told that there was some. */
    @PostMapping(path = "/check", params = "do=report")
    @SkipIdempotency
    Redirect report(Actor actor, Form form) {
        actor.requireHandler();
        SiteChecks.Preview preview = siteChecks.preview(actor, null, Input.from(form, MeasurementFile.class));
        if (preview.problem() != null) {
            throw new ShowAgain();
        }
        Form draft = new Form(
                drafts.find(actor, REPORT).map(SavedDrafts.Saved::typed).orElse(Map.of()));
        boolean begun = Stream.of("title", "description", "effect")
                .anyMatch(field -> !draft.value(field).isEmpty());
        Form shown = new Form();
        List.copyOf(draft.typed().keySet()).stream().filter(Fields::isSetting).forEach(draft::removeAll);
        form.typed().keySet().stream()
                .filter(Fields::isSetting)
                .forEach(setting -> draft.with(setting, form.value(setting)));
        // The complaint is about the other side's cell, even where one of this side's is stronger.
        preview.assessment().cells().stream()
                .min(Comparator.comparing((CellVerdict cell) ->
                                actor.organisation().country().equals(cell.transmitterCountry()))
                        .thenComparing(CellVerdict.BY_WEIGHT))
                .ifPresent(cell -> describe(shown, cell, preview));
        Stream.of(List.of("technology", "band"), List.of("place"), List.of("latitude", "longitude"))
                .filter(together -> !begun
                        || together.stream()
                                .allMatch(field -> draft.value(field).isEmpty()))
                .flatMap(List::stream)
                .filter(shown::has)
                .forEach(field -> draft.with(field, shown.value(field)));
        draft.with(Forms.KEPT, forms.handOn(actor, form, Upload.SITE_CHECK, draft.value(Forms.KEPT)));
        drafts.save(actor, REPORT, form.value(FormStamp.FIELD), draft.typed());
        return Redirect.at(REPORT, begun ? "report.check-joins-draft" : "report.from-check");
    }

    private void describe(Form draft, CellVerdict cell, SiteChecks.Preview preview) {
        draft.with("technology", cell.technology()).with("band", requireNonNullElse(cell.band(), ""));
        Optional.ofNullable(cell.working().deciding())
                .map(Working.Stretch::from)
                .or(() -> preview.picture().dots().stream()
                        .filter(dot ->
                                dot.cell() == preview.assessment().cells().indexOf(cell))
                        .map(dot -> new Position(dot.latitude(), dot.longitude()))
                        .findFirst())
                .filter(position -> versions.border().isNear(position.latitude(), position.longitude()))
                .ifPresent(position -> draft.with("latitude", Numbers.plain(position.latitude()))
                        .with("longitude", Numbers.plain(position.longitude()))
                        .with(
                                "place",
                                versions.today().places().stream()
                                        .min(Comparator.comparingDouble(place ->
                                                position.metresTo(new Position(place.latitude(), place.longitude()))))
                                        .map(Agreement.Place::name)
                                        .orElse(null)));
    }
}
