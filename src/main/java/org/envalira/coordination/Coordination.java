package org.envalira.coordination;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import lombok.AccessLevel;
import lombok.With;
import org.envalira.directory.Actor;
import org.envalira.prediction.Forecast;
import org.envalira.prediction.Transmitter;
import org.envalira.terrain.Ground;
import org.jspecify.annotations.Nullable;

/**
 * A request as it is stored, with the rules of who reads it and who may do what. Organisations are given by their codes.
 *
 * @param home the operator's administration
 * @param prediction as it was when the request was made
 * @param acts all that was done, oldest first. The state follows from them.
 */
record Coordination(
        UUID id,
        String operator,
        String home,
        String neighbour,
        Transmitter transmitter,
        Forecast prediction,
        Ground.Source terrain,
        @With(AccessLevel.PRIVATE) List<Act> acts) {
    /**
     * One move.
     *
     * @param on the day that counts: of a letter, or of an agreement that is recorded later
     * @param about the operator that is consulted
     * @param recordedBy the administration that recorded it from a letter
     */
    record Act(
            Move move,
            String by,
            LocalDate on,
            String text,
            @Nullable String about,
            @Nullable Double ceilingDbuvm,
            @Nullable LocalDate until,
            @Nullable String recordedBy) {}

    Coordination after(Act act) {
        return withActs(Stream.concat(acts.stream(), Stream.of(act)).toList());
    }

    CoordinationState state() {
        CoordinationState state = CoordinationState.REQUESTED;
        for (Act act : acts) {
            state = act.move.leadsTo(state);
        }
        return state;
    }

    Optional<Act> first(Move... moves) {
        return acts.stream().filter(act -> List.of(moves).contains(act.move)).findFirst();
    }

    /** The operators whose latest move of consultation is one of these. */
    List<String> consulted(Move... latest) {
        Map<String, Move> standing = new LinkedHashMap<>();
        acts.stream()
                .filter(act -> act.move.namesOperator() || act.move == Move.OPINION)
                .forEach(act -> standing.put(requireNonNullElse(act.about, act.by), act.move));
        return standing.keySet().stream()
                .filter(code -> List.of(latest).contains(standing.get(code)))
                .toList();
    }

    List<String> readers() {
        return Stream.of(
                        Stream.of(operator, home),
                        first(Move.FORWARD, Move.RECORD).map(act -> neighbour).stream(),
                        consulted(Move.CONSENT, Move.OPINION).stream())
                .flatMap(codes -> codes)
                .toList();
    }

    /** A consulted operator learns of no other, nor what the administrations wrote to each other. Its opinion is for its administration alone. */
    boolean shows(Act act, String reader) {
        if (act.move == Move.OPINION) {
            return reader.equals(act.by) || reader.equals(neighbour);
        }
        return isPrincipal(reader)
                || (act.about == null ? act.move != Move.FORWARD : act.about.equals(reader) && !wasDeclined(act));
    }

    /** Whether it belongs to a consultation that the owner declined, which stays hidden if a later one is allowed. */
    private boolean wasDeclined(Act act) {
        return acts.stream()
                .skip(acts.lastIndexOf(act))
                .anyMatch(later -> later.move == Move.DECLINE && Objects.equals(later.about, act.about));
    }

    boolean isPrincipal(String reader) {
        return List.of(operator, home, neighbour).contains(reader);
    }

    /** The administration that is to answer, if one is. */
    Optional<String> awaited() {
        return switch (state()) {
            case REQUESTED -> Optional.of(home);
            case FORWARDED -> Optional.of(neighbour);
            default -> Optional.empty();
        };
    }

    boolean isTurnOf(String reader) {
        return awaited().equals(Optional.of(reader))
                || (state() == CoordinationState.FORWARDED
                        && (reader.equals(operator)
                                ? !consulted(Move.CONSULT).isEmpty()
                                : consulted(Move.CONSENT).contains(reader)));
    }

    /** Whether a move is ever this actor's. Only a manager answers for the other country. */
    boolean isFor(Move move, Actor actor) {
        String code = actor.code();
        boolean answers = code.equals(neighbour) && actor.isSpokesperson();
        return actor.isHandler()
                && switch (move) {
                    case REQUEST, RECORD -> false;
                    case FORWARD -> code.equals(home);
                    case AGREE -> answers;
                    case REFUSE -> answers || (code.equals(home) && state() != CoordinationState.FORWARDED);
                    case CONSULT -> code.equals(neighbour);
                    case CONSENT, DECLINE -> code.equals(operator);
                    case OPINION -> !isPrincipal(code);
                    case WITHDRAW ->
                        code.equals(operator)
                                || first(Move.RECORD)
                                        .filter(act -> act.by.equals(code))
                                        .isPresent();
                };
    }

    boolean allowsNow(Move move) {
        CoordinationState state = state();
        return switch (move) {
            case REQUEST, RECORD -> false;
            case FORWARD -> state == CoordinationState.REQUESTED;
            case AGREE, CONSULT, OPINION -> state == CoordinationState.FORWARDED;
            case CONSENT, DECLINE ->
                state == CoordinationState.FORWARDED && !consulted(Move.CONSULT).isEmpty();
            case REFUSE -> awaited().isPresent();
            case WITHDRAW -> awaited().isPresent() || state == CoordinationState.AGREED;
        };
    }

    /** One that was withdrawn still holds for what was measured until that day. */
    boolean holdsOn(LocalDate day) {
        return first(Move.AGREE, Move.RECORD)
                        .filter(act -> !day.isBefore(act.on) && (act.until == null || !day.isAfter(act.until)))
                        .isPresent()
                && first(Move.WITHDRAW).filter(act -> day.isAfter(act.on)).isEmpty();
    }

    /** The days on which its ceiling begins to hold, or holds no longer. */
    Stream<LocalDate> changes() {
        return first(Move.AGREE, Move.RECORD).stream()
                .flatMap(agreed -> Stream.concat(
                        Stream.of(agreed.on),
                        Stream.concat(Stream.ofNullable(agreed.until), first(Move.WITHDRAW).map(Act::on).stream())
                                .min(Comparator.naturalOrder())
                                .map(last -> last.plusDays(1))
                                .stream()));
    }
}
