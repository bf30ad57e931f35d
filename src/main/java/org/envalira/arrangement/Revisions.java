package org.envalira.arrangement;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.persistence.EntityManager;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Notifier;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.AgreementVersion;
import org.envalira.agreement.Versions;
import org.envalira.agreement.revision.Differences;
import org.envalira.agreement.revision.Terms;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.border.LineFile;
import org.envalira.border.Position;
import org.envalira.crypto.Digests;
import org.envalira.database.Installation;
import org.envalira.database.LateTransaction;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.envalira.directory.WordForManagers;
import org.envalira.input.Faults;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.envalira.notification.NoticeContent;
import org.envalira.notification.NoticeKind;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Revisions (article 5). Only the administrations read a proposal; every organisation reads the version that comes of it. */
@Service
@RequiredArgsConstructor
public class Revisions {
    private static final int LONGEST_NAME = 40;

    /**
     * How a version differs from the one before.
     *
     * @param borderMovesM how far a new border line strays from the old, at most; null if the line stays
     */
    public record Difference(
            String version,
            LocalDate inForceFrom,
            List<Terms.TermChange> changes,
            @Nullable Long borderMovesM,
            @JsonIgnore @Nullable List<Position> line) {}

    /** A proposal, and the answers that the reader can give now. */
    public record Proposal(
            UUID id,
            Organisation proposer,
            String reason,
            @JsonUnwrapped Difference difference,
            Standing standing,
            Instant proposedAt,
            @Nullable Instant answeredAt,
            List<Answer> answers) {}

    private record CheckedRevision(AgreementVersion base, AgreementVersion edition, String reason) {}

    private final EntityManager entities;
    private final Versions versions;
    private final Organisations organisations;
    private final Installation installation;
    private final Notifier notifier;
    private final AuditLog log;
    private final Clock clock;
    private final LateTransaction transaction;

    /** Every version that was adopted, the latest first. */
    @Transactional(readOnly = true)
    public List<Difference> adopted() {
        List<AgreementVersion> all = versions.all();
        return IntStream.iterate(all.size() - 1, place -> place >= 0, place -> place - 1)
                .mapToObj(place -> difference(all.get(Math.max(0, place - 1)), all.get(place)))
                .toList();
    }

    /** The latest first. */
    @Transactional(readOnly = true)
    public List<Proposal> of(Actor actor) {
        return actor.isAdministration()
                ? all().stream().map(revision -> view(actor, revision)).toList()
                : List.of();
    }

    @Transactional(readOnly = true)
    public Proposal get(Actor actor, UUID id) {
        return view(actor, find(actor, id));
    }

    @Transactional(readOnly = true)
    public boolean isOneAwaited() {
        return all().stream().anyMatch(Revision::holdsOthersUp);
    }

    /** The version that a new proposal starts from. */
    @Transactional(readOnly = true)
    public AgreementVersion base(Actor actor) {
        actor.requireAdministration();
        actor.requireSpokesperson();
        if (isOneAwaited()) {
            throw Refusal.conflict("revision.one-at-a-time");
        }
        return versions.all().get(versions.all().size() - 1);
    }

    public Difference preview(Actor actor, Input<NewRevision> input) {
        CheckedRevision draft = draft(actor, input);
        return difference(draft.base(), draft.edition());
    }

    public Proposal propose(Actor actor, Input<NewRevision> input) {
        return propose(actor, input, UUID.randomUUID());
    }

    /** For the demo. It is taken back by itself when a visitor proposes another. */
    public void proposeExample(Actor actor, Input<NewRevision> input) {
        propose(actor, input, Revision.EXAMPLE);
    }

    private Proposal propose(Actor actor, Input<NewRevision> input, UUID id) {
        CheckedRevision draft = draft(actor, input);
        return transaction.write(() -> {
            installation.lock();
            versions.readAnew();
            if (!base(actor)
                    .agreement()
                    .version()
                    .equals(draft.base().agreement().version())) {
                throw Refusal.conflict("refusal.collision");
            }
            all().stream()
                    .filter(example -> example.standing() == Standing.PROPOSED)
                    .forEach(example -> example.answer(Answer.END, clock.instant()));
            Revision revision = new Revision(
                    id,
                    actor.code(),
                    draft.reason(),
                    draft.base().agreement().version(),
                    draft.edition(),
                    clock.instant());
            entities.persist(revision);
            return changed(actor, revision);
        });
    }

    private CheckedRevision draft(Actor actor, Input<NewRevision> input) {
        AgreementVersion base = base(actor);
        Agreement revised = input.valid((request, faults) -> revised(base.agreement(), request, faults));
        NewRevision request = input.valid();
        Upload line = request.file();
        AgreementVersion edition = new AgreementVersion(
                revised,
                line != null
                        ? LineFile.read(
                                line, versions.borderOf(versions.all().get(0).agreement()))
                        : base.line());
        if (Differences.between(base.agreement(), revised).isEmpty() && Objects.equals(base.line(), edition.line())) {
            throw Refusal.invalid("version", "revision.changes-nothing");
        }
        return new CheckedRevision(base, edition, request.text());
    }

    private Agreement revised(Agreement base, NewRevision request, Faults faults) {
        String name = request.version();
        if (name.length() > LONGEST_NAME) {
            faults.fault("version", "field.too-long", LONGEST_NAME, name.length());
        } else if (versions.all().stream()
                .anyMatch(edition -> edition.agreement().version().equals(name))) {
            faults.fault("version", "revision.name-taken");
        }
        if (!request.inForceFrom().isAfter(base.inForceFrom())) {
            faults.fault("inForceFrom", "revision.too-early", base.inForceFrom());
        }
        return Terms.revised(base, name, request.inForceFrom(), request.terms());
    }

    @Transactional
    public Proposal answer(Actor actor, UUID id, Answer answer) {
        installation.lock();
        versions.readAnew();
        Revision revision = find(actor, id);
        actor.requireSpokesperson();
        answer.requireAmong(view(actor, revision).answers(), revision.proposer().equals(actor.code()));
        revision.answer(answer, clock.instant());
        if (answer == Answer.ACCEPT) {
            versions.adopt(revision.edition());
        }
        return changed(actor, revision);
    }

    private Proposal changed(Actor actor, Revision revision) {
        log.record(
                actor.author(),
                new AuditFact(
                        Action.REVISION,
                        revision.id().toString(),
                        revision.standing().code(),
                        Digests.of(revision.edition())));
        boolean adopted = revision.standing() == Standing.ACCEPTED;
        NoticeContent content = NoticeContent.of(
                NoticeKind.AGREEMENT,
                adopted ? "/agreement/versions" : "/agreement/revisions/" + revision.id(),
                "notice.revision." + revision.standing().code());
        organisations.all().stream()
                .filter(reader ->
                        (adopted || reader.isAdministration()) && !reader.code().equals(actor.code()))
                .forEach(reader -> notifier.tellManagers(new WordForManagers(reader.code(), content)));
        return view(actor, revision);
    }

    private List<Revision> all() {
        return entities.createQuery("from Revision order by proposedAt desc", Revision.class)
                .getResultList();
    }

    private Revision find(Actor actor, UUID id) {
        return Optional.ofNullable(entities.find(Revision.class, id))
                .filter(any -> actor.isAdministration())
                .orElseThrow(Refusal::missing);
    }

    private Proposal view(Actor actor, Revision revision) {
        AgreementVersion base = versions.all().stream()
                .filter(edition -> edition.agreement().version().equals(revision.base()))
                .findFirst()
                .orElseThrow();
        return new Proposal(
                revision.id(),
                organisations.get(revision.proposer()),
                revision.reason(),
                difference(base, revision.edition()),
                revision.standing(),
                revision.proposedAt(),
                revision.answeredAt(),
                actor.isSpokesperson() && revision.standing() == Standing.PROPOSED
                        ? Answer.toProposal(revision.proposer().equals(actor.code()))
                        : List.of());
    }

    private Difference difference(AgreementVersion before, AgreementVersion after) {
        List<Position> line = Objects.equals(before.line(), after.line()) ? null : after.line();
        return new Difference(
                after.agreement().version(),
                after.agreement().inForceFrom(),
                Differences.between(before.agreement(), after.agreement()),
                line == null
                        ? null
                        : Math.round(versions.borderOf(before.agreement()).furthestM(line)),
                line);
    }
}
