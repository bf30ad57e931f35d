package org.envalira.web.sitecheck;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.account.SavedDrafts;
import org.envalira.complaint.Casework;
import org.envalira.complaint.view.Reference;
import org.envalira.directory.Actor;
import org.envalira.http.Access;
import org.envalira.http.FormStamp;
import org.envalira.http.Redirect;
import org.envalira.http.form.Forms;
import org.envalira.http.form.ShowAgain;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.envalira.sitecheck.SiteChecks;
import org.envalira.sitecheck.request.MeasurementFile;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.envalira.web.Fields;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.util.UriComponentsBuilder;

/** "Report this": carries a file that was checked, and what it shows, over to the form of a new complaint. */
@Controller
@Access(Access.Kind.CASEWORK)
@RequiredArgsConstructor
class ReportFromCheck {
    private static final String REPORT = "/complaints/new";

    private final SiteChecks siteChecks;
    private final SavedDrafts drafts;
    private final Forms forms;

    private final Casework casework;
    private final ReportProposals proposals;

    /** A complaint that was begun earlier may be about anything, so it stays as it is, and this one gets a draft of its own. */
    @PostMapping(path = "/check", params = "do=report")
    @SkipIdempotency
    Redirect report(Actor actor, Form form) {
        actor.requireHandler();
        SiteChecks.Preview preview = siteChecks.preview(actor, null, Input.from(form, MeasurementFile.class));
        if (preview.problem() != null) {
            throw new ShowAgain();
        }
        if (preview.lacksDay()) {
            throw Refusal.invalid("measuredOn", "site-check.day-needed", preview.fileName());
        }
        boolean begun = drafts.find(actor, REPORT)
                .map(saved -> new Form(saved.typed()))
                .filter(earlier -> Stream.of("title", "description", "effect")
                        .anyMatch(field -> !earlier.value(field).isEmpty()))
                .isPresent();
        String page = begun ? REPORT + "?check=" + UUID.randomUUID() : REPORT;
        Form draft = new Form();
        form.typed().keySet().stream()
                .filter(Fields::isSetting)
                .forEach(setting -> draft.with(setting, form.value(setting)));
        subject(actor, preview.assessment().cells(), form.value("chosen")).ifPresent(cell -> {
            proposals.describe(draft, cell, preview);
            proposals.propose(
                    actor.organisation(), draft, cell, preview.assessment().cells());
        });
        draft.with(Forms.KEPT, forms.handOn(actor, form, Upload.SITE_CHECK, ""));
        drafts.save(actor, page, FormStamp.of(form), draft.typed());
        return Redirect.at(page, "report.from-check");
    }

    /** The file goes to an open complaint instead, as a site check that is yet to be saved. */
    @PostMapping(path = REPORT, params = "addTo")
    @SkipIdempotency
    Redirect addTo(Actor actor, Form form, @RequestParam Reference addTo) {
        UriComponentsBuilder page = UriComponentsBuilder.fromPath(
                "/complaints/" + casework.view(actor, addTo).reference() + "/site-checks");
        form.typed().keySet().stream()
                .filter(field -> Fields.isSetting(field) || field.equals("consentInAdvance"))
                .forEach(setting -> page.queryParam(setting, form.value(setting)));
        return Redirect.at(page.queryParam(Forms.KEPT, forms.handOn(actor, form, Upload.FILE, ""))
                .build()
                .encode()
                .toUriString());
    }

    /** The cell that was chosen; else the other side's worst, even where one of this side's is stronger. */
    private static Optional<CellVerdict> subject(Actor actor, List<CellVerdict> cells, String chosen) {
        return IntStream.range(0, cells.size())
                .filter(place -> chosen.equals(String.valueOf(place)))
                .mapToObj(cells::get)
                .findFirst()
                .or(() -> cells.stream()
                        .min(Comparator.comparing((CellVerdict cell) ->
                                        actor.organisation().country().equals(cell.transmitterCountry()))
                                .thenComparing(CellVerdict.BY_WEIGHT)));
    }
}
