package org.envalira.web.sitecheck;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Versions;
import org.envalira.complaint.view.EntryView;
import org.envalira.complaint.view.Reference;
import org.envalira.directory.Actor;
import org.envalira.http.Access;
import org.envalira.http.FormStamp;
import org.envalira.http.form.Forms;
import org.envalira.http.idempotency.ReadsFiles;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.input.Download;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.sitecheck.Findings;
import org.envalira.sitecheck.ReadingsTable;
import org.envalira.sitecheck.SiteCheckCorrections;
import org.envalira.sitecheck.SiteChecks;
import org.envalira.sitecheck.reading.MeasurementSettings;
import org.envalira.sitecheck.request.MeasurementFile;
import org.envalira.sitecheck.request.NewSiteCheck;
import org.envalira.sitecheck.request.NewSpotReadings;
import org.envalira.sitecheck.request.NewStations;
import org.envalira.sitecheck.station.Stations;
import org.envalira.table.list.ListUpload;
import org.envalira.web.Fields;
import org.envalira.web.entry.EntryForms;
import org.envalira.web.station.StationCorrections;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;

@Controller
@Access(Access.Kind.CASEWORK)
@RequiredArgsConstructor
class SiteCheckPages {
    private static final String CHECK = "/check";
    private static final String ADD = "/complaints/{reference}/site-checks";
    private static final String SPOTS = "/complaints/{reference}/spot-readings";
    private static final String STATIONS = "/complaints/{reference}/stations";

    private final SiteChecks siteChecks;
    private final Findings findings;
    private final SiteCheckCorrections earlier;
    private final Stations stations;
    private final StationCorrections corrections;
    private final EntryForms entryForms;
    private final Fields fields;
    private final Versions versions;
    private final Clock clock;

    /** A form that is shown again, after a refusal or a question, gets its preview back. */
    @GetMapping({CHECK, ADD})
    String form(Actor actor, @PathVariable(required = false) @Nullable Reference reference, Form form, Model model) {
        prepare(actor, reference, form, model);
        if (form.hasUpload()) {
            previewAgain(() -> addPreview(actor, reference, form.with("rememberColumns", ""), model));
        }
        return "sitecheck/check";
    }

    @PostMapping({CHECK, ADD})
    @SkipIdempotency
    String preview(Actor actor, @PathVariable(required = false) @Nullable Reference reference, Form form, Model model) {
        prepare(actor, reference, form, model);
        addPreview(actor, reference, form, model);
        return "sitecheck/check";
    }

    private void prepare(Actor actor, @Nullable Reference reference, Form form, Model model) {
        if (reference != null) {
            entryForms.prepare(actor, reference, form, model);
            corrected(actor, reference, form).ifPresent(old -> {
                if (!FormStamp.wasSent(form)) {
                    form.defaults(earlier.settingsOf(actor, old));
                }
                model.addAttribute("earlierFile", keepEarlierFile(actor, old, form) ? old.fileName() : null);
            });
        }
        model.addAttribute("dateOrders", List.of(MeasurementSettings.DateOrder.values()))
                .addAttribute("agreement", versions.today());
    }

    private Optional<EntryView> corrected(Actor actor, Reference reference, Form form) {
        return earlier.find(actor, reference, form.value("corrects"));
    }

    /** A correction reads the same file again, unless another was chosen. */
    private boolean keepEarlierFile(Actor actor, EntryView old, Form form) {
        if (!form.value(Forms.KEPT).isEmpty()) {
            return false;
        }
        form.withUpload(earlier.fileOf(actor, old));
        return true;
    }

    private void addPreview(Actor actor, @Nullable Reference reference, Form form, Model model) {
        show(
                actor,
                reference,
                siteChecks.preview(actor, reference, Input.from(form, MeasurementFile.class)),
                form,
                model);
    }

    private void show(Actor actor, @Nullable Reference reference, SiteChecks.Preview preview, Form form, Model model) {
        model.addAttribute("preview", preview)
                .addAttribute(
                        "result",
                        preview.problem() == null
                                ? findings.ofPreview(actor, preview, reference, form.value("corrects"))
                                : null);
    }

    @PostMapping(path = ADD, params = "do=save")
    @ReadsFiles
    Object save(Actor actor, @PathVariable Reference reference, Form form, Input<NewSiteCheck> input) {
        corrected(actor, reference, form).ifPresent(old -> keepEarlierFile(actor, old, form));
        return entryForms.saveEvidence(
                actor, reference, form, () -> siteChecks.save(actor, reference, input, SiteChecks.UnknownDay.ASK));
    }

    @GetMapping("/check/template.csv")
    Download template() {
        return ReadingsTable.template();
    }

    @GetMapping(SPOTS)
    String spotsForm(Actor actor, @PathVariable Reference reference, Form form, Model model) {
        entryForms.prepare(actor, reference, form, model);
        corrected(actor, reference, form)
                .filter(old -> !FormStamp.wasSent(form) && SiteCheckCorrections.isTyped(old))
                .ifPresent(old -> form.defaults(earlier.spotsOf(actor, old)));
        form.defaults(new Form().with("unit", "dbm").with("measuredOn", actor.day(clock)));
        model.addAttribute("spots", ReadingsTable.SPOTS).addAttribute("agreement", versions.today());
        if (form.has("signal.1")) {
            previewAgain(() -> show(
                    actor,
                    reference,
                    siteChecks.previewSpots(actor, reference, Input.from(form, NewSpotReadings.class)),
                    form,
                    model));
        }
        return "sitecheck/spots";
    }

    @PostMapping(SPOTS)
    @SkipIdempotency
    String previewSpots(Actor actor, @PathVariable Reference reference, Form form, Model model) {
        return spotsForm(actor, reference, form.defaults(new Form().with("signal.1", "")), model);
    }

    @PostMapping(path = SPOTS, params = "do=save")
    @ReadsFiles
    Object saveSpots(Actor actor, @PathVariable Reference reference, Form form, Input<NewSpotReadings> input) {
        return entryForms.saveEvidence(
                actor, reference, form, () -> siteChecks.saveSpots(actor, reference, input, SiteChecks.UnknownDay.ASK));
    }

    @GetMapping(STATIONS)
    String stationsForm(Actor actor, @PathVariable Reference reference, Form form, Model model) {
        entryForms.prepare(actor, reference, form, model);
        corrections.prepare(actor, reference, form, model);
        model.addAttribute("agreement", versions.today());
        if (form.hasUpload()) {
            previewAgain(() -> addStations(actor, form.with("rememberColumns", ""), model));
        }
        return "sitecheck/stations";
    }

    @PostMapping(path = STATIONS, params = "do=preview")
    @SkipIdempotency
    String previewStations(Actor actor, @PathVariable Reference reference, Form form, Model model) {
        entryForms.prepare(actor, reference, form, model);
        addStations(actor, form, model.addAttribute("agreement", versions.today()));
        return "sitecheck/stations";
    }

    private void addStations(Actor actor, Form form, Model model) {
        model.addAttribute("read", stations.preview(actor, Input.from(form, ListUpload.class)));
    }

    /** The refusal that brought the form back is shown already. */
    private void previewAgain(Runnable preview) {
        try {
            preview.run();
        } catch (Refusal refusal) {
            if (fields.refusal() == null) {
                throw refusal;
            }
        }
    }

    @PostMapping(STATIONS)
    @ReadsFiles
    Object saveStations(Actor actor, @PathVariable Reference reference, Form form, Input<NewStations> input) {
        return entryForms.save(
                actor, form, () -> stations.add(actor, reference, input).entry());
    }
}
