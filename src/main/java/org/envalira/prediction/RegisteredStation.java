package org.envalira.prediction;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.language.Folding;
import org.envalira.sitecheck.station.Station;

/**
 * A station in the register.
 *
 * @param operator or the administration itself, for a station whose list names no operator
 * @param typed whether it was typed or edited, so that no file removes it
 */
public record RegisteredStation(
        UUID id, @JsonUnwrapped Station station, Organisation operator, Organisation suppliedBy, boolean typed) {
    /** What was supplied by an operator is not its administration's to change, nor to hand on as its own. */
    public boolean isAtDisposalOf(Actor actor) {
        return suppliedBy.code().equals(actor.code()) || operator.code().equals(actor.code());
    }

    /** With an id of its own. */
    RegisteredStation copy() {
        return new RegisteredStation(UUID.randomUUID(), station, operator, suppliedBy, typed);
    }

    boolean mentions(String folded) {
        return Folding.fold(Stream.of(
                                station.site(),
                                operator,
                                station.technology(),
                                station.band(),
                                station.channel(),
                                station.code())
                        .filter(Objects::nonNull)
                        .map(String::valueOf)
                        .collect(Collectors.joining(" ")))
                .contains(folded);
    }
}
