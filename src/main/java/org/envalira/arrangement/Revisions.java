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
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    /** A later date is taken for a slip of the pen. */
    private static final int MOST_YEARS_AHEAD = 10;

    /**
     * How a version differs from the one before.
     *
     * @param borderMovesM how far a new border line strays from the old, at most; null if the line stays
     * @param replaces the adopted versions, not yet in force, whose place it would take
     */
    public record Difference(
            String version,
            LocalDate inForceFrom,
            List<Terms.TermChange> changes,
            @Nullable Long borderMovesM,
            List<String> replaces,
            @JsonIgnore @Nullable List<Position> line) {}

    /**
     * A proposal, and the answers that the reader can give now.
     *
     * @param replaced whether it was accepted, and another took its place before it came into force
     */
    public record Proposal(
            UUID id,
            Organisation proposer,
            String reason,
            @JsonUnwrapped Difference difference,
            Standing standing,
            boolean replaced,
            Instant proposedAt,
            @Nullable Instant answeredAt,
            List<Answer> answers) {}

    /** It builds on the base, which is the latest version, and is shown against the one that is in force the day before it. */
    private record CheckedRevision(
            AgreementVersion base, AgreementVersion before, AgreementVersion edition, String reason) {}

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
                .mapToObj(place -> difference(all.get(Math.max(0, place - 1)), all.get(place), false))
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
        versions.requireNotEndedBy(LocalDate.now(clock));
        if (isOneAwaited()) {
            throw Refusal.conflict("revision.one-at-a-time");
        }
        return versions.all().get(versions.all().size() - 1);
    }

    public Difference preview(Actor actor, Input<NewRevision> input) {
        CheckedRevision draft = draft(actor, input);
        return difference(draft.before(), draft.edition(), true);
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
                    draft.before().agreement().version(),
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
        AgreementVersion before =
                named(versions.nearest(revised.inForceFrom().minusDays(1)).version());
        if (versions.from(revised.inForceFrom()).isEmpty()
                && Differences.between(base.agreement(), revised).isEmpty()
                && Objects.equals(base.line(), edition.line())) {
            throw Refusal.invalid("version", "revision.changes-nothing");
        }
        return new CheckedRevision(base, before, edition, request.text());
    }

    private Agreement revised(Agreement base, NewRevision request, Faults faults) {
        String name = request.version();
        if (name.length() > LONGEST_NAME) {
            faults.fault("version", "field.too-long", LONGEST_NAME, name.length());
        } else if (everAdopted()
                .anyMatch(edition -> edition.agreement().version().equals(name))) {
            faults.fault("version", "revision.name-taken");
        }
        LocalDate from = request.inForceFrom();
        if (!from.isAfter(versions.today().inForceFrom())) {
            faults.fault("inForceFrom", "revision.too-early", versions.today().inForceFrom());
        } else if (from.isAfter(LocalDate.now(clock).plusYears(MOST_YEARS_AHEAD))) {
            faults.fault("inForceFrom", "revision.too-late", MOST_YEARS_AHEAD);
        }
        versions.endedBy(from)
                .ifPresent(notice -> faults.fault("inForceFrom", "withdrawal.after-last-day", notice.lastDay()));
        return Terms.revised(base, name, request.inForceFrom(), request.terms());
    }

    @Transactional
    public Proposal answer(Actor actor, UUID id, Answer answer) {
        installation.lock();
        versions.readAnew();
        Revision revision = find(actor, id);
        actor.requireSpokesperson();
        answer.requireAmong(view(actor, revision).answers(), revision.proposer().equals(actor.code()));
        if (answer == Answer.ACCEPT) {
            requireAdoptable(revision.edition().agreement().inForceFrom());
            versions.adopt(revision.edition());
        }
        revision.answer(answer, clock.instant());
        return changed(actor, revision);
    }

    /** Time may have passed since it was proposed. */
    private void requireAdoptable(LocalDate from) {
        versions.requireNotEndedBy(LocalDate.now(clock));
        versions.endedBy(from).ifPresent(notice -> {
            throw Refusal.conflict("withdrawal.after-last-day", notice.lastDay());
        });
        if (!from.isAfter(versions.today().inForceFrom())) {
            throw Refusal.conflict("revision.overtaken", versions.today().version());
        }
    }

    /** With those that were replaced, which only their revisions still hold. */
    private Stream<AgreementVersion> everAdopted() {
        return Stream.<Supplier<Stream<AgreementVersion>>>of(
                        () -> versions.all().stream(),
                        () -> all().stream()
                                .filter(revision -> revision.standing() == Standing.ACCEPTED)
                                .map(Revision::edition))
                .flatMap(Supplier::get);
    }

    private AgreementVersion named(String name) {
        return everAdopted()
                .filter(edition -> edition.agreement().version().equals(name))
                .findFirst()
                .orElseThrow();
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
        AgreementVersion edition = revision.edition();
        String name = edition.agreement().version();
        return new Proposal(
                revision.id(),
                organisations.get(revision.proposer()),
                revision.reason(),
                difference(named(revision.base()), edition, revision.standing() == Standing.PROPOSED),
                revision.standing(),
                revision.standing() == Standing.ACCEPTED
                        && !versions.named(name).version().equals(name),
                revision.proposedAt(),
                revision.answeredAt(),
                actor.isSpokesperson() && revision.standing() == Standing.PROPOSED
                        ? Answer.toProposal(revision.proposer().equals(actor.code()))
                        : List.of());
    }

    private Difference difference(AgreementVersion before, AgreementVersion after, boolean proposed) {
        List<Position> line = Objects.equals(before.line(), after.line()) ? null : after.line();
        return new Difference(
                after.agreement().version(),
                after.agreement().inForceFrom(),
                Differences.between(before.agreement(), after.agreement()),
                line == null
                        ? null
                        : Math.round(versions.borderOf(before.agreement()).furthestM(line)),
                proposed
                        ? versions.from(after.agreement().inForceFrom()).stream()
                                .map(Agreement::version)
                                .toList()
                        : List.of(),
                line);
    }
}
