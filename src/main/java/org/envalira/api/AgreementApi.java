package org.envalira.api;

import java.time.LocalDate;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.Calculation;
import org.envalira.agreement.Terms;
import org.envalira.agreement.Versions;
import org.envalira.arrangement.ArrangementView;
import org.envalira.arrangement.Arrangements;
import org.envalira.arrangement.Revisions;
import org.envalira.arrangement.Withdrawals;
import org.envalira.directory.Actor;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.input.Form;
import org.envalira.input.Listing;
import org.envalira.input.Refusal;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
@RequiredArgsConstructor
class AgreementApi {

    private final Versions versions;
    private final Revisions revisions;
    private final Withdrawals withdrawals;
    private final Arrangements arrangements;

    @GetMapping("/agreement")
    Agreement agreement(Form query) {
        LocalDate day = query.date("on");
        query.check();
        return day == null ? versions.today() : versions.on(day).orElseThrow(Refusal::missing);
    }

    @GetMapping("/agreement/calculation")
    Calculation calculate(Form query) {
        return Calculation.of(query, agreement(query));
    }

    @GetMapping("/agreement/versions")
    Listing<Revisions.Difference> adopted() {
        return Listing.whole(revisions.adopted());
    }

    @GetMapping("/agreement/terms")
    Listing<Terms.Term> terms(Form query) {
        return Listing.whole(Terms.of(agreement(query)));
    }

    @GetMapping("/agreement/revisions")
    Listing<Revisions.Proposal> proposals(Actor actor, Form query) {
        return Listing.page(revisions.of(actor), query);
    }

    @PostMapping("/agreement/revisions/preview")
    @SkipIdempotency
    Revisions.Difference preview(Actor actor, Form form) {
        return revisions.preview(actor, form);
    }

    @PostMapping("/agreement/revisions")
    @ResponseStatus(HttpStatus.CREATED)
    Revisions.Proposal propose(Actor actor, Form form) {
        return revisions.propose(actor, form);
    }

    @PostMapping("/agreement/revisions/{id}/{answer}")
    Revisions.Proposal answerRevision(Actor actor, @PathVariable String id, @PathVariable String answer) {
        return revisions.answer(actor, id, answer);
    }

    @GetMapping("/agreement/withdrawal")
    Versions.Withdrawal withdrawal() {
        return versions.withdrawal().orElseThrow(Refusal::missing);
    }

    @PostMapping("/agreement/withdrawal")
    @ResponseStatus(HttpStatus.CREATED)
    Versions.Withdrawal withdraw(Actor actor, Form form) {
        return withdrawals.record(actor, form);
    }

    @DeleteMapping("/agreement/withdrawal")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void takeBack(Actor actor) {
        withdrawals.takeBack(actor);
    }

    @GetMapping("/arrangements")
    Listing<ArrangementView> arrangements(Actor actor, Form query) {
        return Listing.page(arrangements.of(actor), query);
    }

    @PostMapping("/arrangements")
    @ResponseStatus(HttpStatus.CREATED)
    ArrangementView arrange(Actor actor, Form form) {
        return arrangements.propose(actor, form);
    }

    @GetMapping("/arrangements/{id}")
    ArrangementView arrangement(Actor actor, @PathVariable String id) {
        return arrangements.get(actor, id);
    }

    @PostMapping("/arrangements/{id}/{answer}")
    ArrangementView answerArrangement(Actor actor, @PathVariable String id, @PathVariable String answer) {
        return arrangements.answer(actor, id, answer);
    }
}
