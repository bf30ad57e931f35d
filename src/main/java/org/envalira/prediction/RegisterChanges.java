package org.envalira.prediction;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.envalira.crypto.Digests;
import org.envalira.directory.Organisation;
import org.envalira.sitecheck.station.Omission;
import org.envalira.sitecheck.station.Station;
import org.envalira.sitecheck.station.StationList;
import org.envalira.table.Unread;

/**
 * What a file does to the register. A station that is still there keeps its id.
 *
 * @param gone those that an earlier file gave, and this one does not
 * @param leftOut how many rows, by the code of each {@link Omission}
 */
public record RegisterChanges(
        List<RegisteredStation> added,
        List<ChangedStation> changed,
        List<RegisteredStation> gone,
        int unchanged,
        Map<String, Integer> leftOut,
        Unread unread,
        List<StationList.OddValue> oddValues) {
    /**
     * The same station, with other values.
     *
     * @param sure false if the row may as well be another antenna of that site
     */
    public record ChangedStation(RegisteredStation before, RegisteredStation after, boolean sure) {
        public List<StationValue> differences() {
            return Stream.of(StationValue.values())
                    .filter(value -> !Objects.equals(value.of(before.station()), value.of(after.station())))
                    .toList();
        }
    }

    /** An export holds all that its maker reads, so a row may also mean a station that somebody else supplied. */
    static RegisterChanges between(
            List<RegisteredStation> register,
            List<RegisteredStation> file,
            Organisation supplier,
            Map<String, Integer> leftOut,
            StationList read) {
        Set<Organisation> named = file.stream().map(RegisteredStation::operator).collect(Collectors.toSet());
        Predicate<RegisteredStation> own = old -> old.suppliedBy().equals(supplier);
        Predicate<RegisteredStation> replaceable = own.and(old -> !old.typed());
        StationMatching matching = new StationMatching(
                register.stream().filter(old -> named.contains(old.operator())).toList(), file);
        matching.matchIdentical(own);
        matching.matchIdentical(own.negate());
        matching.matchSurely(own);
        matching.matchSurely(own.negate().and(old -> old.operator().equals(supplier)));
        matching.matchByGuess(replaceable);
        Set<StationValue> given = Stream.of(StationValue.values())
                .filter(value -> file.stream().anyMatch(row -> value.of(row.station()) != null))
                .collect(Collectors.toSet());
        List<ChangedStation> changed = matching.pairs().stream()
                .map(pair -> change(pair, given))
                .filter(change -> !change.before.station().equals(change.after.station()))
                .toList();
        return new RegisterChanges(
                matching.unmatchedRows(),
                changed,
                matching.unmatchedStations().stream().filter(replaceable).toList(),
                matching.pairs().size() - changed.size(),
                leftOut,
                read.unread(),
                read.oddValues());
    }

    /** A file wipes no value of a kind that it does not give at all, and none that was typed. */
    private static ChangedStation change(StationMatching.Pair pair, Set<StationValue> given) {
        RegisteredStation old = pair.old();
        Station next = pair.sure()
                ? StationValue.completed(
                        pair.next().station(), old.station(), value -> old.typed() || !given.contains(value))
                : pair.next().station();
        return new ChangedStation(
                old,
                new RegisteredStation(
                        old.id(), next, old.operator(), pair.next().suppliedBy(), old.typed()),
                pair.sure());
    }

    /** The same for two previews that would save the same. */
    @JsonProperty
    public String digest() {
        return Digests.of(Stream.of(
                        added.stream().map(one -> "+" + one.station()),
                        changed.stream().map(one -> one.before.toString() + one.after.station() + one.sure),
                        gone.stream().map(one -> "-" + one.id()))
                .flatMap(lines -> lines)
                .map(Digests::of)
                .toArray());
    }

    /** Whether saving it as a replacement would, or might, take a station out of the register. */
    public boolean mayRemove() {
        return !gone.isEmpty() || !changed.stream().allMatch(ChangedStation::sure);
    }

    /** A row that is not surely a known station is then a new one. */
    RegisterChanges keepingGone() {
        return new RegisterChanges(
                Stream.concat(
                                added.stream(),
                                changed.stream().filter(change -> !change.sure).map(change -> change.after.copy()))
                        .toList(),
                changed.stream().filter(ChangedStation::sure).toList(),
                List.of(),
                unchanged,
                leftOut,
                unread,
                oddValues);
    }

    Stream<RegisteredStation> touched() {
        return Stream.of(
                        added.stream(),
                        gone.stream(),
                        changed.stream().flatMap(change -> Stream.of(change.before, change.after)))
                .flatMap(some -> some);
    }

    List<RegisteredStation> appliedTo(List<RegisteredStation> register) {
        Set<RegisteredStation> removed = Set.copyOf(gone);
        Map<RegisteredStation, RegisteredStation> replaced =
                changed.stream().collect(Collectors.toMap(ChangedStation::before, ChangedStation::after));
        return Stream.concat(
                        added.stream(),
                        register.stream()
                                .filter(old -> !removed.contains(old))
                                .map(old -> replaced.getOrDefault(old, old)))
                .toList();
    }
}
