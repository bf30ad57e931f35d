package org.envalira.prediction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.envalira.language.Folding;
import org.envalira.sitecheck.station.Station;
import org.jspecify.annotations.Nullable;

/** Finds the registered station that each row of a file means. Few lists give an id, so it is known by what stayed the same. */
final class StationMatching {
    /** Of one site, so that a list in which all have one name is still matched quickly. */
    private static final int MOST_COMPARED = 200;

    /** Further apart, two stations of one name may stand on two masts of a village. */
    private static final int SAME_MAST_M = 200;

    /** A station and its row. One that is not sure may also be another antenna of the same site. */
    record Pair(RegisteredStation old, RegisteredStation next, boolean sure) {}

    private final Set<RegisteredStation> olds;
    private final Set<RegisteredStation> rows;
    private final List<Pair> pairs = new ArrayList<>();

    StationMatching(Collection<RegisteredStation> register, Collection<RegisteredStation> file) {
        olds = new LinkedHashSet<>(register);
        rows = new LinkedHashSet<>(file);
    }

    List<Pair> pairs() {
        return pairs;
    }

    List<RegisteredStation> unmatchedStations() {
        return List.copyOf(olds);
    }

    List<RegisteredStation> unmatchedRows() {
        return List.copyOf(rows);
    }

    void matchIdentical(Predicate<RegisteredStation> among) {
        Map<List<Object>, Deque<RegisteredStation>> waiting = olds.stream()
                .filter(among)
                .collect(Collectors.groupingBy(
                        old -> List.of(old.operator(), old.station()), Collectors.toCollection(ArrayDeque::new)));
        for (RegisteredStation row : unmatchedRows()) {
            Deque<RegisteredStation> same = waiting.get(List.of(row.operator(), row.station()));
            if (same != null && !same.isEmpty()) {
                pair(same.remove(), row, true);
            }
        }
    }

    /** Where a row can mean only one station. A station without a name is known by its position. */
    void matchSurely(Predicate<RegisteredStation> among) {
        List<BiPredicate<Station, Station>> likenesses = List.of(
                (old, row) -> isSameCell(old, row) && isSameSector(old, row),
                StationMatching::isSameCell,
                StationMatching::isSameSector);
        for (BiPredicate<Station, Station> likeness : likenesses) {
            match(among, StationMatching::siteOf, likeness, true);
            match(
                    among,
                    station -> station.position().toString(),
                    likeness.and(
                            (old, row) -> old.site().isEmpty() != row.site().isEmpty()),
                    true);
        }
    }

    /** Where one of code and azimuth may have changed. With both different, it is another sector. */
    void matchByGuess(Predicate<RegisteredStation> among) {
        List<BiPredicate<Station, Station>> likenesses = List.of(
                (old, row) -> same(old.code(), row.code()),
                (old, row) -> same(old.azimuthDeg(), row.azimuthDeg()),
                (old, row) -> agree(old.code(), row.code()) || agree(old.azimuthDeg(), row.azimuthDeg()));
        likenesses.forEach(likeness -> match(among, StationMatching::siteOf, likeness, false));
    }

    private void match(
            Predicate<RegisteredStation> among,
            Function<Station, String> place,
            BiPredicate<Station, Station> likeness,
            boolean sure) {
        if (rows.isEmpty()) {
            return;
        }
        Function<RegisteredStation, List<Object>> key = one -> List.of(one.operator(), place.apply(one.station()));
        Map<List<Object>, List<RegisteredStation>> waiting =
                olds.stream().filter(among).collect(Collectors.groupingBy(key));
        for (RegisteredStation row : waiting.isEmpty() ? List.<RegisteredStation>of() : unmatchedRows()) {
            List<RegisteredStation> there = waiting.getOrDefault(key.apply(row), List.of());
            List<RegisteredStation> like = there.stream()
                    .limit(MOST_COMPARED)
                    .filter(old ->
                            agree(old.station().technology(), row.station().technology())
                                    && agree(old.station().band(), row.station().band())
                                    && likeness.test(old.station(), row.station()))
                    .limit(2)
                    .toList();
            if (like.size() == 1 || (!sure && !like.isEmpty())) {
                there.remove(like.get(0));
                pair(like.get(0), row, sure);
            }
        }
    }

    private void pair(RegisteredStation old, RegisteredStation row, boolean sure) {
        olds.remove(old);
        rows.remove(row);
        pairs.add(new Pair(old, row, sure));
    }

    private static String siteOf(Station station) {
        return Folding.fold(station.name());
    }

    /** The sectors of a GSM site often share a code, and never a channel. */
    private static boolean isSameCell(Station old, Station row) {
        boolean alike = (old.technology() != null && old.technology().isSharedByChannel())
                ? (same(old.channel(), row.channel()) && agree(old.code(), row.code()))
                : (same(old.code(), row.code()) && agree(old.channel(), row.channel()));
        return alike && isSameMast(old, row);
    }

    private static boolean isSameSector(Station old, Station row) {
        return Objects.equals(old.azimuthDeg(), row.azimuthDeg())
                && agree(old.code(), row.code())
                && agree(old.channel(), row.channel())
                && isSameMast(old, row);
    }

    private static boolean isSameMast(Station old, Station row) {
        return old.position().metresTo(row.position()) <= SAME_MAST_M;
    }

    private static boolean same(@Nullable Object one, @Nullable Object other) {
        return one != null && one.equals(other);
    }

    private static boolean agree(@Nullable Object one, @Nullable Object other) {
        return one == null || other == null || one.equals(other);
    }
}
