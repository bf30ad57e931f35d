package org.envalira.web.agreement;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Versions;
import org.envalira.arrangement.Answer;
import org.envalira.arrangement.ArrangementView;
import org.envalira.arrangement.Arrangements;
import org.envalira.arrangement.NewArrangement;
import org.envalira.arrangement.Standing;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.http.Access;
import org.envalira.http.Redirect;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.language.Coded;
import org.envalira.web.Confirmation;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;

@Controller
@Access(Access.Kind.CASEWORK)
@RequestMapping("/arrangements")
@RequiredArgsConstructor
class ArrangementPages {

    private final Arrangements arrangements;
    private final Versions versions;
    private final Clock clock;

    @GetMapping
    String list(Actor actor, Model model) {
        model.addAttribute("arrangements", arrangements.of(actor))
                .addAttribute("withdrawal", versions.withdrawal().orElse(null))
                .addAttribute("ended", versions.hasEnded());
        return "agreement/arrangements";
    }

    @GetMapping("/new")
    String form(Actor actor, Form form, Model model) {
        List<Organisation> partners = arrangements.partners(actor);
        form.defaults(new Form()
                .with("validFrom", LocalDate.now(clock))
                .with("partner", partners.size() == 1 ? partners.get(0).code() : null));
        model.addAttribute("partners", partners);
        return "agreement/arrange";
    }

    @PostMapping("/new")
    Redirect propose(Actor actor, Input<NewArrangement> input) {
        ArrangementView made = arrangements.propose(actor, input);
        return Redirect.at("/arrangements/" + made.id(), "arrangement.proposed", made.partner());
    }

    @GetMapping("/{id}")
    String arrangement(Actor actor, @PathVariable UUID id, Model model) {
        model.addAttribute("one", arrangements.get(actor, id));
        return "agreement/arrangement";
    }

    @PostMapping("/{id}")
    Object answer(Actor actor, @PathVariable UUID id, Form form) {
        Supplier<Redirect> answer = () -> Redirect.at(
                "/arrangements/"
                        + arrangements
                                .answer(
                                        actor,
                                        id,
                                        Coded.find(Answer.class, form.value("do"))
                                                .orElseThrow(Refusal::missing))
                                .id(),
                "step.done");
        ArrangementView one = arrangements.get(actor, id);
        boolean ends =
                form.value("do").equals(Answer.END.code()) && one.standing() == Standing.ACCEPTED && !one.ranOut();
        return ends ? Confirmation.of("ending").before(form, answer) : answer.get();
    }
}
