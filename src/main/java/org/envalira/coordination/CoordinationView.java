package org.envalira.coordination;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.language.Phrase;
import org.envalira.prediction.Forecast;
import org.envalira.prediction.Transmitter;
import org.envalira.sitecheck.station.Station;
import org.envalira.terrain.Ground;
import org.jspecify.annotations.Nullable;

/**
 * A request, as one reader may see it.
 *
 * @param prediction as it was when the request was made
 * @param assumed the fields for which the prediction took a usual value
 * @param awaiting the administration that is to answer
 * @param toConsent the operators that the other administration has asked to consult
 * @param moves those that the reader can make now
 */
public record CoordinationView(
        UUID id,
        CoordinationState state,
        Organisation operator,
        Station station,
        String text,
        Forecast prediction,
        List<String> assumed,
        Ground.Source terrain,
        LocalDate requestedOn,
        @Nullable LocalDate agreedOn,
        @Nullable Double ceilingDbuvm,
        @Nullable LocalDate until,
        @Nullable Organisation awaiting,
        boolean ourTurn,
        List<Organisation> readers,
        List<Organisation> toConsent,
        List<MoveView> history,
        List<Move> moves,
        @JsonIgnore Transmitter transmitter) {
    /** One move, with its text. */
    public record MoveView(
            Move move,
            Organisation organisation,
            LocalDate on,
            String text,
            @Nullable Organisation operator,
            @Nullable Organisation recordedBy) {
        public Phrase sentence() {
            return Phrase.of("coordination.did." + move.code(), organisation, operator == null ? "" : operator);
        }
    }

    static CoordinationView of(Coordination one, Actor actor, Function<String, Organisation> named) {
        String reader = actor.code();
        Optional<Coordination.Act> agreed = one.first(Move.AGREE, Move.RECORD);
        Coordination.Act first = one.acts().get(0);
        return new CoordinationView(
                one.id(),
                one.state(),
                named.apply(one.operator()),
                one.transmitter().station(),
                first.text(),
                one.prediction(),
                one.transmitter().assumed(),
                one.terrain(),
                first.on(),
                agreed.map(Coordination.Act::on).orElse(null),
                agreed.map(Coordination.Act::ceilingDbuvm).orElse(null),
                agreed.map(Coordination.Act::until).orElse(null),
                one.awaited().map(named).orElse(null),
                one.isTurnOf(reader),
                one.readers().stream()
                        .filter(code -> one.isPrincipal(reader) || one.isPrincipal(code) || code.equals(reader))
                        .map(named)
                        .toList(),
                one.isPrincipal(reader) && one.allowsNow(Move.CONSENT)
                        ? one.consulted(Move.CONSULT).stream().map(named).toList()
                        : List.of(),
                one.acts().stream()
                        .filter(act -> one.shows(act, reader))
                        .map(act -> new MoveView(
                                act.move(),
                                named.apply(act.by()),
                                act.on(),
                                act.text(),
                                Optional.ofNullable(act.about()).map(named).orElse(null),
                                Optional.ofNullable(act.recordedBy()).map(named).orElse(null)))
                        .toList(),
                Arrays.stream(Move.values())
                        .filter(move -> one.isFor(move, actor) && one.allowsNow(move))
                        .toList(),
                one.transmitter());
    }

    public Phrase title() {
        return Phrase.of("coordination.of", operator, station.name());
    }

    /** Whether it was agreed for a time that has passed. */
    public boolean hasRunOut(LocalDate today) {
        return state == CoordinationState.AGREED && until != null && until.isBefore(today);
    }
}
