package org.envalira.web.agreement;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.Versions;
import org.envalira.agreement.revision.Terms;
import org.envalira.arrangement.Answer;
import org.envalira.arrangement.NewRevision;
import org.envalira.arrangement.Revisions;
import org.envalira.arrangement.WithdrawalNotice;
import org.envalira.arrangement.Withdrawals;
import org.envalira.border.Border;
import org.envalira.border.Position;
import org.envalira.directory.Actor;
import org.envalira.http.Access;
import org.envalira.http.Redirect;
import org.envalira.http.form.ShowAgain;
import org.envalira.http.idempotency.ReadsFiles;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.language.Coded;
import org.envalira.sitecheck.drawing.BorderMap;
import org.envalira.web.Confirmation;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;

@Controller
@Access(Access.Kind.CASEWORK)
@RequestMapping("/agreement")
@RequiredArgsConstructor
class RevisionPages {
    private static final String VERSIONS = "/agreement/versions";

    private final Revisions revisions;
    private final Withdrawals withdrawals;
    private final Versions versions;

    @GetMapping("/versions")
    String versions(Actor actor, Model model) {
        List<Revisions.Proposal> proposals = revisions.of(actor);
        model.addAttribute("adopted", revisions.adopted())
                .addAttribute("proposals", proposals)
                .addAttribute("current", versions.today())
                .addAttribute("withdrawal", versions.withdrawal().orElse(null))
                .addAttribute("ended", versions.hasEnded())
                .addAttribute("pending", revisions.isOneAwaited() && actor.isAdministration());
        return "agreement/versions";
    }

    @PostMapping("/versions")
    Object withdraw(Actor actor, Form form, Input<WithdrawalNotice> input) {
        return Confirmation.of("withdrawal", withdrawals.preview(actor, input))
                .before(
                        form,
                        () -> Redirect.at(
                                VERSIONS,
                                "withdrawal.done",
                                withdrawals.record(actor, input).lastDay()));
    }

    @PostMapping(path = "/versions", params = "do=take-back")
    Redirect takeBack(Actor actor) {
        withdrawals.takeBack(actor);
        return Redirect.at(VERSIONS, "step.done");
    }

    @GetMapping("/revisions/new")
    String form(Actor actor, Form form, Model model) {
        Agreement base = revisions.base(actor).agreement();
        form.defaults(Terms.asForm(base));
        model.addAttribute("base", base)
                .addAttribute("rows", new RevisionRows(form))
                .addAttribute(
                        "groups",
                        Terms.of(base).stream()
                                .collect(Collectors.groupingBy(
                                        Terms.Term::group, LinkedHashMap::new, Collectors.toList())));
        return "agreement/revise";
    }

    /** What would change is shown before it is proposed. */
    @PostMapping("/revisions/new")
    @ReadsFiles
    Object propose(Actor actor, Form form, Input<NewRevision> input, Model model) {
        if (form.has("back") || RevisionRows.isPressed(form)) {
            throw new ShowAgain();
        }
        if (form.has("confirmed")) {
            return Redirect.at(
                    "/agreement/revisions/" + revisions.propose(actor, input).id(), "revision.proposed");
        }
        return show(revisions.preview(actor, input), model);
    }

    @GetMapping("/revisions/{id}")
    String proposal(Actor actor, @PathVariable UUID id, Model model) {
        Revisions.Proposal proposal = revisions.get(actor, id);
        return show(proposal.difference(), model.addAttribute("proposal", proposal));
    }

    private String show(Revisions.Difference difference, Model model) {
        List<Position> line = difference.line();
        if (line != null) {
            Agreement before = versions.nearest(difference.inForceFrom().minusDays(1));
            Border old = versions.borderOf(before);
            model.addAttribute("map", BorderMap.covering(List.of(), line, old, before.places()))
                    .addAttribute(
                            "newLine",
                            BorderMap.covering(List.of(), line, old.redrawn(line), List.of())
                                    .border());
        }
        model.addAttribute("difference", difference);
        return "agreement/revision";
    }

    @PostMapping("/revisions/{id}")
    Object answer(Actor actor, @PathVariable UUID id, Form form) {
        Revisions.Proposal proposal = revisions.get(actor, id);
        Revisions.Difference difference = proposal.difference();
        Supplier<Redirect> answer = () -> Redirect.at(
                "/agreement/revisions/"
                        + revisions
                                .answer(
                                        actor,
                                        id,
                                        Coded.find(Answer.class, form.value("do"))
                                                .orElseThrow(Refusal::missing))
                                .id(),
                "step.done");
        return form.value("do").equals(Answer.ACCEPT.code())
                        && proposal.answers().contains(Answer.ACCEPT)
                ? Confirmation.of("adoption", difference.version(), difference.inForceFrom())
                        .before(form, answer)
                : answer.get();
    }
}
