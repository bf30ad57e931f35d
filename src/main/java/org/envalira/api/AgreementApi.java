package org.envalira.api;

import java.time.LocalDate;
import java.util.UUID;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.Calculation;
import org.envalira.agreement.CalculationRequest;
import org.envalira.agreement.VersionQuery;
import org.envalira.agreement.Versions;
import org.envalira.agreement.revision.Terms;
import org.envalira.arrangement.Answer;
import org.envalira.arrangement.ArrangementView;
import org.envalira.arrangement.Arrangements;
import org.envalira.arrangement.NewArrangement;
import org.envalira.arrangement.NewRevision;
import org.envalira.arrangement.Revisions;
import org.envalira.arrangement.WithdrawalNotice;
import org.envalira.arrangement.Withdrawals;
import org.envalira.directory.Actor;
import org.envalira.http.Access;
import org.envalira.http.ApiRoute;
import org.envalira.http.ApiRoute.Group;
import org.envalira.http.idempotency.ReadsFiles;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.input.Input;
import org.envalira.input.Listing;
import org.envalira.input.Paging;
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
@Access(Access.Kind.CASEWORK)
@RequestMapping("/api/v1")
@RequiredArgsConstructor
class AgreementApi {

    private final Versions versions;
    private final Revisions revisions;
    private final Withdrawals withdrawals;
    private final Arrangements arrangements;

    @GetMapping("/agreement")
    @ApiRoute(group = Group.AGREEMENT, summary = "api.route.version")
    Agreement agreement(Input<VersionQuery> input) {
        return version(input.valid());
    }

    private Agreement version(VersionQuery query) {
        LocalDate day = query.on();
        return day == null ? versions.today() : versions.on(day).orElseThrow(Refusal::missing);
    }

    @GetMapping("/agreement/calculation")
    @ApiRoute(group = Group.AGREEMENT, summary = "api.route.calculation")
    Calculation calculate(Input<CalculationRequest> input) {
        return Calculation.of(
                input,
                version(input.attempt((request, faults) -> request.version()).result()));
    }

    @GetMapping("/agreement/versions")
    @ApiRoute(group = Group.AGREEMENT, summary = "api.route.versions")
    Listing<Revisions.Difference> adopted() {
        return Listing.whole(revisions.adopted());
    }

    @GetMapping("/agreement/terms")
    @ApiRoute(group = Group.AGREEMENT, summary = "api.route.terms")
    Listing<Terms.Term> terms(Input<VersionQuery> input) {
        return Listing.whole(Terms.of(agreement(input)));
    }

    @GetMapping("/agreement/revisions")
    @ApiRoute(group = Group.AGREEMENT, summary = "api.route.revisions")
    Listing<Revisions.Proposal> proposals(Actor actor, Input<Paging> input) {
        return Listing.page(revisions.of(actor), input);
    }

    @PostMapping("/agreement/revisions/preview")
    @ApiRoute(group = Group.AGREEMENT, summary = "api.route.preview-revision")
    @SkipIdempotency
    Revisions.Difference preview(Actor actor, Input<NewRevision> input) {
        return revisions.preview(actor, input);
    }

    @PostMapping("/agreement/revisions")
    @ApiRoute(group = Group.AGREEMENT, summary = "api.route.propose-revision")
    @ResponseStatus(HttpStatus.CREATED)
    @ReadsFiles
    Revisions.Proposal propose(Actor actor, Input<NewRevision> input) {
        return revisions.propose(actor, input);
    }

    @PostMapping("/agreement/revisions/{id}/{answer}")
    @ApiRoute(group = Group.AGREEMENT, summary = "api.route.answer-revision")
    Revisions.Proposal answerRevision(Actor actor, @PathVariable UUID id, @PathVariable Answer answer) {
        return revisions.answer(actor, id, answer);
    }

    @GetMapping("/agreement/withdrawal")
    @ApiRoute(group = Group.AGREEMENT, summary = "api.route.withdrawal")
    Versions.Withdrawal withdrawal() {
        return versions.withdrawal().orElseThrow(Refusal::missing);
    }

    @PostMapping("/agreement/withdrawal")
    @ApiRoute(group = Group.AGREEMENT, summary = "api.route.withdraw")
    @ResponseStatus(HttpStatus.CREATED)
    Versions.Withdrawal withdraw(Actor actor, Input<WithdrawalNotice> input) {
        return withdrawals.record(actor, input);
    }

    @DeleteMapping("/agreement/withdrawal")
    @ApiRoute(group = Group.AGREEMENT, summary = "api.route.take-back")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void takeBack(Actor actor) {
        withdrawals.takeBack(actor);
    }

    @GetMapping("/arrangements")
    @ApiRoute(group = Group.AGREEMENT, summary = "api.route.arrangements")
    Listing<ArrangementView> arrangements(Actor actor, Input<Paging> input) {
        return Listing.page(arrangements.of(actor), input);
    }

    @PostMapping("/arrangements")
    @ApiRoute(group = Group.AGREEMENT, summary = "api.route.propose-arrangement")
    @ResponseStatus(HttpStatus.CREATED)
    ArrangementView arrange(Actor actor, Input<NewArrangement> input) {
        return arrangements.propose(actor, input);
    }

    @GetMapping("/arrangements/{id}")
    @ApiRoute(group = Group.AGREEMENT, summary = "api.route.arrangement")
    ArrangementView arrangement(Actor actor, @PathVariable UUID id) {
        return arrangements.get(actor, id);
    }

    @PostMapping("/arrangements/{id}/{answer}")
    @ApiRoute(group = Group.AGREEMENT, summary = "api.route.answer-arrangement")
    ArrangementView answerArrangement(Actor actor, @PathVariable UUID id, @PathVariable Answer answer) {
        return arrangements.answer(actor, id, answer);
    }
}
