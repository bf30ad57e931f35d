package org.envalira.arrangement;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.EntityManager;
import jakarta.persistence.TypedQuery;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Notifier;
import org.envalira.agreement.Versions;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.database.Installation;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.envalira.directory.WordForManagers;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.notification.NoticeContent;
import org.envalira.notification.NoticeKind;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Arrangements between operators (article 3). For any other operator, one does not exist. */
@Service
@Transactional
@RequiredArgsConstructor
public class Arrangements {
    private static final String READABLE =
            "from Arrangement a where (:administration = true or :reader in (a.proposer, a.partner))";

    private final EntityManager entities;
    private final Organisations organisations;
    private final Versions versions;
    private final Notifier notifier;
    private final AuditLog log;
    private final Clock clock;
    private final Installation installation;

    /** The latest first. */
    @Transactional(readOnly = true)
    public List<ArrangementView> of(Actor actor) {
        return query(actor, " order by a.deal.validFrom desc, a.proposedOn desc, a.id").getResultList().stream()
                .map(arrangement -> view(actor, arrangement))
                .toList();
    }

    @Transactional(readOnly = true)
    public ArrangementView get(Actor actor, UUID id) {
        return view(actor, find(actor, id));
    }

    /** The operators that an actor can propose to. */
    public List<Organisation> partners(Actor actor) {
        requireOperator(actor);
        versions.requireNotEndedBy(actor.day(clock));
        return organisations.operatorsOf(
                versions.neighbourOf(actor.organisation().country()));
    }

    private static void requireOperator(Actor actor) {
        actor.requireSpokesperson();
        if (actor.isAdministration()) {
            throw Refusal.forbidden("arrangement.for-operators");
        }
    }

    public ArrangementView propose(Actor actor, Input<NewArrangement> input) {
        List<String> partners = partners(actor).stream().map(Organisation::code).toList();
        Arrangement arrangement = input.valid((request, faults) -> {
            versions.endedBy(request.validFrom())
                    .ifPresent(notice -> faults.fault("validFrom", "withdrawal.after-last-day", notice.lastDay()));
            return new Arrangement(
                    actor.code(),
                    requireNonNullElse(faults.among("partner", request.partner(), partners), ""),
                    request.terms(versions.latest(), faults),
                    actor.day(clock));
        });
        entities.persist(arrangement);
        return changed(actor, arrangement);
    }

    public ArrangementView answer(Actor actor, UUID id, Answer answer) {
        // One at a time, or two that overlap could both be accepted.
        installation.lock();
        Arrangement arrangement = find(actor, id);
        requireOperator(actor);
        if (answer == Answer.ACCEPT) {
            versions.requireNotEndedBy(actor.day(clock));
        }
        answer.requireAmong(
                view(actor, arrangement).answers(), arrangement.proposer().equals(actor.code()));
        if (answer == Answer.ACCEPT && of(actor).stream().anyMatch(view(actor, arrangement)::clashesWith)) {
            throw Refusal.conflict("arrangement.overlaps");
        }
        actor.requireNoLetterBefore(requireNonNullElse(arrangement.acceptedOn(), arrangement.proposedOn()));
        arrangement.answer(answer, actor.day(clock));
        return changed(actor, arrangement);
    }

    /** The administrations are told once it has bound anyone. */
    private ArrangementView changed(Actor actor, Arrangement arrangement) {
        log.record(
                actor.author(),
                AuditFact.of(
                        Action.ARRANGEMENT,
                        arrangement.id(),
                        arrangement.standing().code()));
        NoticeContent content = NoticeContent.of(
                NoticeKind.AGREEMENT,
                "/arrangements/" + arrangement.id(),
                "notice.arrangement." + arrangement.standing().code());
        organisations.all().stream()
                .filter(reader -> reader.isAdministration()
                        ? arrangement.acceptedOn() != null
                        : List.of(arrangement.proposer(), arrangement.partner()).contains(reader.code()))
                .filter(reader -> !reader.code().equals(actor.code()))
                .forEach(reader -> notifier.tellManagers(new WordForManagers(reader.code(), content)));
        return view(actor, arrangement);
    }

    private Arrangement find(Actor actor, UUID id) {
        return query(actor, " and a.id = :id").setParameter("id", id).getResultList().stream()
                .findFirst()
                .orElseThrow(Refusal::missing);
    }

    private TypedQuery<Arrangement> query(Actor actor, String more) {
        return entities.createQuery(READABLE + more, Arrangement.class)
                .setParameter(
                        "administration",
                        actor.isAdministration() && actor.organisation().furtherBorder() == null)
                .setParameter("reader", actor.code());
    }

    private ArrangementView view(Actor actor, Arrangement arrangement) {
        LocalDate until = arrangement.deal().validUntil();
        boolean ranOut = arrangement.standing() == Standing.ACCEPTED
                && ((until != null && until.isBefore(LocalDate.now(clock))) || versions.hasEnded());
        List<Answer> answers = !actor.isSpokesperson() || actor.isAdministration()
                ? List.of()
                : switch (arrangement.standing()) {
                    case PROPOSED -> Answer.toProposal(arrangement.proposer().equals(actor.code()));
                    case ACCEPTED -> ranOut ? List.of() : List.of(Answer.END);
                    case DECLINED, ENDED -> List.of();
                };
        return new ArrangementView(
                arrangement.id(),
                organisations.get(arrangement.proposer()),
                organisations.get(arrangement.partner()),
                arrangement.deal(),
                arrangement.standing(),
                ranOut,
                arrangement.proposedOn(),
                arrangement.acceptedOn(),
                arrangement.endedOn(),
                answers);
    }
}
