package org.envalira.prediction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.envalira.sitecheck.station.Station;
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
        Unread unread) {
    /** The same station, with other values. */
    public record ChangedStation(RegisteredStation before, RegisteredStation after) {}

    /** From the surest to the loosest. Few lists give a station an id, so it is known by what stayed the same. */
    private static final List<Function<Station, Object>> LIKENESSES = List.of(
            station -> station,
            station -> Arrays.asList(carrierOf(station), station.code(), station.azimuthDeg()),
            station -> station.code() == null ? new Object() : Arrays.asList(carrierOf(station), station.code()),
            station -> Arrays.asList(carrierOf(station), station.azimuthDeg()),
            RegisterChanges::carrierOf);

    private static Object carrierOf(Station station) {
        return Arrays.asList(
                station.site().isEmpty() ? station.position().toString() : station.site(),
                station.technology(),
                station.band());
    }

    static RegisterChanges between(
            List<RegisteredStation> before, List<RegisteredStation> file, Map<String, Integer> leftOut, Unread unread) {
        Set<RegisteredStation> gone = new LinkedHashSet<>(before);
        Set<RegisteredStation> added = new LinkedHashSet<>(file);
        List<ChangedStation> changed = new ArrayList<>();
        for (Function<Station, Object> likeness : LIKENESSES) {
            Function<RegisteredStation, Object> key = one -> List.of(one.operator(), likeness.apply(one.station()));
            Map<Object, Deque<RegisteredStation>> waiting = gone.stream()
                    .filter(old -> !old.typed() || LIKENESSES.indexOf(likeness) == 0)
                    .collect(Collectors.groupingBy(key, Collectors.toCollection(ArrayDeque::new)));
            for (RegisteredStation next : List.copyOf(added)) {
                RegisteredStation old = waiting.getOrDefault(key.apply(next), new ArrayDeque<>())
                        .poll();
                if (old != null) {
                    gone.remove(old);
                    added.remove(next);
                    if (!old.station().equals(next.station())) {
                        changed.add(new ChangedStation(
                                old,
                                new RegisteredStation(
                                        old.id(), next.station(), old.operator(), old.suppliedBy(), false)));
                    }
                }
            }
        }
        return new RegisterChanges(
                List.copyOf(added),
                changed,
                gone.stream().filter(old -> !old.typed()).toList(),
                file.size() - added.size() - changed.size(),
                leftOut,
                unread);
    }

    RegisterChanges keepingGone() {
        return new RegisterChanges(added, changed, List.of(), unchanged, leftOut, unread);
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
