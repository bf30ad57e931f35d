package org.envalira.web.station;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Versions;
import org.envalira.complaint.view.Reference;
import org.envalira.directory.Actor;
import org.envalira.http.Access;
import org.envalira.http.FormStamp;
import org.envalira.http.Redirect;
import org.envalira.http.idempotency.ReadsFiles;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.input.Download;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.Paging;
import org.envalira.input.Refusal;
import org.envalira.input.RequestRecords;
import org.envalira.prediction.RegisteredStation;
import org.envalira.prediction.StationRegister;
import org.envalira.prediction.StationValue;
import org.envalira.sitecheck.request.StationFields;
import org.envalira.sitecheck.station.Station;
import org.envalira.sitecheck.station.Stations;
import org.envalira.table.list.ListUpload;
import org.envalira.web.Confirmation;
import org.envalira.web.entry.EntryForms;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;

@Controller
@Access(Access.Kind.CASEWORK)
@RequiredArgsConstructor
class StationRegisterPages {
    private static final String ADD = "/stations/new";
    private static final String ONE = "/stations/{id}";
    private static final String CHOOSE = "/complaints/{reference}/registered-stations";

    private final StationRegister register;
    private final EntryForms entryForms;
    private final Stations stations;
    private final StationCorrections corrections;
    private final Versions versions;

    @GetMapping("/stations")
    String list(Actor actor, Form form, Model model) {
        List<RegisteredStation> all = register.matching(actor, form.value("site"));
        Paging paging = Paging.from(form);
        model.addAttribute("page", paging.cut(all))
                .addAttribute("paging", paging)
                .addAttribute(
                        "stations", all.stream().map(RegisteredStation::station).toList());
        return "station/register";
    }

    @GetMapping("/stations.{type:csv|xlsx}")
    Download export(Actor actor, @PathVariable String type, @RequestParam(defaultValue = "") String site) {
        return register.export(actor, site, type);
    }

    @GetMapping("/entries/{id}/stations.{type:csv|xlsx}")
    Download exportEntry(Actor actor, @PathVariable UUID id, @PathVariable String type) {
        return stations.export(actor, id, type);
    }

    @GetMapping(ONE)
    String one(Actor actor, @PathVariable UUID id, Model model) {
        model.addAttribute("one", register.find(actor, id.toString()).orElseThrow(Refusal::missing))
                .addAttribute("values", StationValue.values());
        return "station/station";
    }

    @PostMapping(ONE)
    Object remove(Actor actor, @PathVariable UUID id, Form form) {
        return Confirmation.of(
                        "unregister", register.toChange(actor, id).station().name())
                .before(form, () -> {
                    register.remove(actor, id);
                    return Redirect.at("/stations", "register-of-stations.removed");
                });
    }

    @GetMapping(ONE + "/edit")
    String editForm(Actor actor, @PathVariable UUID id, Form form, Model model) {
        RegisteredStation one = register.toChange(actor, id);
        form.defaults(RequestRecords.asForm(StationFields.of(one.station())));
        model.addAttribute("one", one);
        return "station/edit";
    }

    @PostMapping(ONE + "/edit")
    Redirect edit(Actor actor, @PathVariable UUID id, Input<StationFields> input) {
        register.edit(actor, id, input);
        return Redirect.at("/stations/" + id, "register-of-stations.edited");
    }

    /** After a refusal it shows what the file would do now. */
    @GetMapping(ADD)
    String form(Actor actor, Form form, Model model) {
        actor.requireHandler();
        if (form.hasUpload()) {
            try {
                model.addAttribute(
                        "loading",
                        register.preview(actor, Input.from(form.with("rememberColumns", ""), ListUpload.class)));
            } catch (Refusal unreadable) {
                // The refusal that led here says the same.
            }
        }
        return addPage(model);
    }

    private String addPage(Model model) {
        model.addAttribute("agreement", versions.today());
        return "station/add";
    }

    @PostMapping(path = ADD, params = "do=preview")
    @SkipIdempotency
    String preview(Actor actor, Input<ListUpload> input, Model model) {
        model.addAttribute("loading", register.preview(actor, input));
        return addPage(model);
    }

    @PostMapping(ADD)
    @ReadsFiles
    Redirect save(Actor actor, Form form, Input<StationRegister.Supply> input) {
        actor.requireHandler();
        if (form.has("list") && !form.hasUpload()) {
            throw Refusal.invalid("file", "file.no-longer-kept");
        }
        StationRegister.Saved saved = register.supply(actor, input);
        if (saved.station() != null) {
            return Redirect.at("/stations/" + saved.station().id(), "register-of-stations.edited");
        }
        return Redirect.at(
                "/stations",
                "register-of-stations.saved",
                saved.added(),
                saved.changed(),
                saved.gone(),
                saved.unchanged());
    }

    @GetMapping(CHOOSE)
    String choose(Actor actor, @PathVariable Reference reference, Form form, Model model) {
        entryForms.prepare(actor, reference, form, model);
        Set<Station> old = Set.copyOf(corrections.corrected(actor, reference, form));
        List<RegisteredStation> offered = register.matching(actor, form.value("site")).stream()
                .filter(one -> one.isAtDisposalOf(actor))
                .sorted(Comparator.comparing(one -> !old.contains(one.station())))
                .toList();
        if (!FormStamp.wasSent(form)) {
            form.defaults(new Form()
                    .with(
                            "stations",
                            offered.stream()
                                    .filter(one -> old.contains(one.station()))
                                    .map(RegisteredStation::id)
                                    .toList()));
        }
        model.addAttribute("offered", offered);
        return "station/choose";
    }

    @PostMapping(CHOOSE)
    @ReadsFiles
    Object addToComplaint(
            Actor actor, @PathVariable Reference reference, Form form, Input<StationRegister.Chosen> input) {
        return entryForms.save(
                actor,
                form,
                () -> register.addToComplaint(actor, reference, input).entry());
    }
}
