package org.envalira.coordination;

import static java.util.Objects.requireNonNullElse;

import java.time.Clock;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Versions;
import org.envalira.agreement.revision.Terms;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.OrganisationCode;
import org.envalira.directory.Organisations;
import org.envalira.input.Faults;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.input.field.Between;
import org.envalira.input.field.Default;
import org.envalira.input.field.Text;
import org.envalira.language.Phrase;
import org.envalira.radio.FieldStrength;
import org.envalira.sitecheck.Finding;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.envalira.sitecheck.verdict.Verdict;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Reads coordinations, and makes moves on them. */
@Service
@Transactional(readOnly = true)
@RequiredArgsConstructor
public class Coordinations {
    /**
     * What a move can say.
     *
     * @param operator to be consulted
     * @param ceilingDbuvm on the line of the request's prediction
     */
    public record MoveRequest(
            @Text @Default("") String text,
            @Nullable OrganisationCode operator,

            @Between(min = 0, max = Terms.STRONGEST_DBUVM) @Nullable
            Double ceilingDbuvm,

            @Nullable LocalDate until) {}

    /**
     * What was agreed for a measured cell. The cell's own verdict stays the agreement's.
     *
     * @param margin above the ceiling; null where what was measured cannot settle it
     * @param bandwidthLacking whether the readings gave none
     * @param bandwidthMhz over which the field strength was taken, if that is known
     */
    public record Coordinated(
            UUID id,
            double ceilingDbuvm,
            @Nullable Double margin,
            LocalDate agreedOn,
            boolean bandwidthLacking,
            @Nullable Double bandwidthMhz) {
        public Verdict verdict() {
            return margin == null ? Verdict.INCONCLUSIVE : margin > 0 ? Verdict.EXCEEDS : Verdict.WITHIN;
        }

        public Phrase sentence() {
            Phrase said = Phrase.of(
                    "coordinated." + verdict().code(),
                    ceilingDbuvm,
                    agreedOn,
                    Math.abs(requireNonNullElse(margin, 0.0)));
            if (!bandwidthLacking) {
                return said;
            }
            return bandwidthMhz == null
                    ? Phrase.of("ceiling.no-bandwidth", said)
                    : Phrase.of("ceiling.station-bandwidth", said, bandwidthMhz);
        }
    }

    private final CoordinationStore store;
    private final CoordinationRecorder recorder;
    private final AgreedCeilings ceilings;
    private final Organisations organisations;
    private final Versions versions;
    private final Clock clock;

    /** The latest first. */
    public List<CoordinationView> of(Actor actor) {
        return store.readBy(actor).stream().map(one -> view(actor, one)).toList();
    }

    public List<CoordinationView> waitingFor(Actor actor) {
        return store.waitingFor(actor).stream().map(one -> view(actor, one)).toList();
    }

    public CoordinationView get(Actor actor, UUID id) {
        return view(actor, store.get(actor, id));
    }

    /** The operators that a move can be about. */
    public List<Organisation> operatorsFor(Actor actor, UUID id, Move move) {
        return operatorsFor(store.get(actor, id), move).stream()
                .map(organisations::get)
                .toList();
    }

    private List<String> operatorsFor(Coordination one, Move move) {
        List<String> asked = one.consulted(Move.CONSULT, Move.CONSENT, Move.OPINION);
        return move == Move.CONSULT
                ? organisations.operatorCodesBeside(organisations.get(one.neighbour())).stream()
                        .filter(code -> !asked.contains(code))
                        .toList()
                : one.consulted(Move.CONSULT);
    }

    @Transactional
    public CoordinationView move(Actor actor, UUID id, Move move, Input<MoveRequest> input) {
        Coordination one = store.getForChange(actor, id);
        if (!one.isFor(move, actor)) {
            throw Refusal.forbidden("coordination.not-yours");
        }
        if (!one.allowsNow(move)
                || (move.namesOperator() && operatorsFor(one, move).isEmpty())) {
            throw Refusal.conflict("coordination.not-now");
        }
        actor.requireNoLetterBefore(one.acts().get(0).on());
        LocalDate day = actor.day(clock);
        if (move == Move.AGREE) {
            versions.requireNotEndedBy(day);
        }
        MoveRequest request = input.valid((sent, faults) -> checked(one, move, sent, day, faults));
        Coordination next = one.after(act(move, actor, day, request));
        recorder.record(actor, next);
        return view(actor, next);
    }

    /** It keeps only what the move takes. An operator need not be named where there is only one to choose. */
    private MoveRequest checked(Coordination one, Move move, MoveRequest sent, LocalDate day, Faults faults) {
        if (move == Move.OPINION) {
            faults.required("text", sent.text());
        }
        if (move == Move.AGREE) {
            faults.required("ceilingDbuvm", sent.ceilingDbuvm());
            if (sent.until() != null && sent.until().isBefore(day)) {
                faults.fault("until", "arrangement.ends-first");
            }
            return new MoveRequest(sent.text(), null, sent.ceilingDbuvm(), sent.until());
        }
        if (!move.namesOperator()) {
            return new MoveRequest(sent.text(), null, null, null);
        }
        List<String> choice = operatorsFor(one, move);
        Object named = sent.operator() == null && choice.size() == 1 ? choice.get(0) : sent.operator();
        faults.required("operator", named);
        return new MoveRequest(
                sent.text(),
                OrganisationCode.of(requireNonNullElse(faults.among("operator", named, choice), "")),
                null,
                null);
    }

    static Coordination.Act act(Move move, Actor actor, LocalDate day, MoveRequest request) {
        return new Coordination.Act(
                move,
                actor.code(),
                day,
                request.text,
                request.operator == null ? null : request.operator.text(),
                request.ceilingDbuvm == null ? null : FieldStrength.rounded(request.ceilingDbuvm),
                request.until,
                actor.letter() == null ? null : actor.letter().recordedBy().code());
    }

    /** What was agreed for some findings' cells, by their index. It looks among the coordinations that both the actor and a reader read; the two differ for a dossier. */
    public Map<Integer, Coordinated> agreedFor(Actor actor, String reader, List<Finding> findings) {
        List<Coordination> known = store.readBy(actor).stream()
                .filter(one -> one.readers().contains(reader))
                .toList();
        Map<Integer, Coordinated> agreed = new HashMap<>();
        findings.forEach(finding -> ceilings.among(known, finding.cell(), finding.stations())
                .ifPresent(found -> agreed.put(finding.index(), found)));
        return agreed;
    }

    public Optional<Coordinated> agreedFor(Actor actor, CellVerdict cell) {
        return ceilings.among(store.readBy(actor), cell, List.of());
    }

    private CoordinationView view(Actor actor, Coordination one) {
        return CoordinationView.of(one, actor, organisations::get);
    }
}
