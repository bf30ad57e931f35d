package org.envalira.arrangement;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.envalira.directory.Organisation;
import org.envalira.radio.Range;
import org.jspecify.annotations.Nullable;

/**
 * An arrangement, for its two operators and both administrations.
 *
 * @param ranOut whether it was accepted, and its last day or the agreement's has passed
 * @param answers those that the reader can give now
 */
public record ArrangementView(
        UUID id,
        Organisation proposer,
        Organisation partner,
        @JsonUnwrapped ArrangementTerms deal,
        Standing standing,
        boolean ranOut,
        LocalDate proposedOn,
        @Nullable LocalDate acceptedOn,
        @Nullable LocalDate endedOn,
        List<Answer> answers) {
    /** One that was ended still holds for what was measured until that day. */
    public boolean holdsOn(LocalDate day) {
        return acceptedOn != null
                && !day.isBefore(deal.validFrom())
                && lastDay().filter(day::isAfter).isEmpty();
    }

    public Optional<LocalDate> lastDay() {
        return Stream.of(deal.validUntil(), endedOn).flatMap(Stream::ofNullable).min(Comparator.naturalOrder());
    }

    public boolean isBetween(Organisation one, Organisation other) {
        return !one.equals(other) && List.of(proposer, partner).containsAll(List.of(one, other));
    }

    /** Whose preference a channel or code is, if the arrangement says. */
    public Optional<Organisation> holderOf(int number) {
        return has(deal.proposerShare(), number)
                ? Optional.of(proposer)
                : Optional.of(partner).filter(other -> has(deal.partnerShare(), number));
    }

    private static boolean has(String share, int number) {
        return Range.anyContains(Range.parse(share).orElseThrow(), number);
    }

    /** Whether another is in force between the same operators, for the same band and technology, on a day that this one would be. */
    boolean clashesWith(ArrangementView other) {
        LocalDate firstOfBoth = Collections.max(List.of(deal.validFrom(), other.deal.validFrom()));
        return other.standing == Standing.ACCEPTED
                && other.isBetween(proposer, partner)
                && other.deal.band().equals(deal.band())
                && other.deal.technology() == deal.technology()
                && other.holdsOn(firstOfBoth)
                && !firstOfBoth.isAfter(requireNonNullElse(deal.validUntil(), LocalDate.MAX));
    }
}
