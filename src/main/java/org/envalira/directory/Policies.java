package org.envalira.directory;

import java.util.Objects;
import lombok.RequiredArgsConstructor;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.input.Input;
import org.envalira.input.field.Between;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The rules that a manager sets for the organisation. */
@Service
@Transactional
@RequiredArgsConstructor
public class Policies {

    /**
     * An organisation's rules.
     *
     * @param retentionMonths for which an administration's country keeps the entries of ended complaints; null is for ever
     */
    public record Policy(
            boolean secondFactorRequired,

            @Between(min = 3, max = 1200) @Nullable Integer retentionMonths,
            boolean erasureNeedsApproval) {}

    private final OrganisationRepository repository;
    private final Organisations organisations;
    private final ApplicationEventPublisher events;
    private final AuditLog log;

    @Transactional(readOnly = true)
    public Policy of(Actor actor) {
        Organisation organisation = own(actor);
        return new Policy(
                organisation.secondFactorRequired(),
                organisation.retentionMonths(),
                organisation.erasureNeedsApproval());
    }

    /** Fields that are left out keep their values. */
    public Policy change(Actor actor, Input<Policy> input) {
        Policy before = of(actor);
        Policy after = input.withDefaults(before).checked((policy, faults) -> {
            if (policy.retentionMonths() != null || policy.erasureNeedsApproval()) {
                actor.requireAdministration();
            }
        });
        own(actor).rule(after.secondFactorRequired(), after.retentionMonths(), after.erasureNeedsApproval());
        if (before.erasureNeedsApproval() != after.erasureNeedsApproval()) {
            log.record(
                    actor.author(),
                    AuditFact.of(
                            Action.POLICY_CHANGED,
                            "erasureNeedsApproval",
                            String.valueOf(after.erasureNeedsApproval())));
        }
        if (before.secondFactorRequired() != after.secondFactorRequired()) {
            log.record(
                    actor.author(),
                    AuditFact.of(
                            Action.POLICY_CHANGED,
                            "secondFactorRequired",
                            String.valueOf(after.secondFactorRequired())));
        }
        if (!Objects.equals(before.retentionMonths(), after.retentionMonths())) {
            log.record(
                    actor.author(),
                    AuditFact.of(
                            Action.POLICY_CHANGED, "retentionMonths", Objects.toString(after.retentionMonths(), null)));
            events.publishEvent(new RetentionChanged(actor.code()));
        }
        organisations.forget();
        return after;
    }

    private Organisation own(Actor actor) {
        actor.requireManager();
        return repository.findById(actor.code()).orElseThrow();
    }
}
