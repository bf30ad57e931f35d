package org.envalira.web.station;

import java.util.List;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Agreement;
import org.envalira.complaint.view.Reference;
import org.envalira.directory.Actor;
import org.envalira.http.Redirect;
import org.envalira.http.idempotency.ReadsFiles;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.http.security.Access;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.Paging;
import org.envalira.input.Refusal;
import org.envalira.prediction.RegisteredStation;
import org.envalira.prediction.StationRegister;
import org.envalira.table.list.ListUpload;
import org.envalira.web.Confirmation;
import org.envalira.web.entry.EntryForms;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;

@Controller
@Access(Access.Kind.CASEWORK)
@RequiredArgsConstructor
class StationRegisterPages {
    private static final String ADD = "/stations/new";
    private static final String CHOOSE = "/complaints/{reference}/registered-stations";

    private final StationRegister register;
    private final EntryForms entryForms;
    private final Agreement agreement;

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

    @PostMapping("/stations")
    Object remove(Actor actor, Form form) {
        RegisteredStation one = register.find(actor, form.value("remove")).orElseThrow(Refusal::missing);
        return Confirmation.of("unregister", one.station().name()).before(form, () -> {
            register.remove(actor, one.id());
            return Redirect.at("/stations", "register-of-stations.removed");
        });
    }

    @GetMapping(ADD)
    String form(Actor actor, Model model) {
        actor.requireHandler();
        model.addAttribute("agreement", agreement);
        return "station/add";
    }

    @PostMapping(path = ADD, params = "do=preview")
    @SkipIdempotency
    String preview(Actor actor, Input<ListUpload> input, Model model) {
        model.addAttribute("loading", register.preview(actor, input));
        return form(actor, model);
    }

    @PostMapping(ADD)
    @ReadsFiles
    Redirect save(Actor actor, Form form, Input<StationRegister.Supply> input) {
        actor.requireHandler();
        if (form.has("list") && !form.hasUpload()) {
            throw Refusal.invalid("file", "file.no-longer-kept");
        }
        StationRegister.Saved saved = register.supply(actor, input);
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
        model.addAttribute(
                "offered",
                register.matching(actor, form.value("site")).stream()
                        .filter(one -> one.isAtDisposalOf(actor))
                        .toList());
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
