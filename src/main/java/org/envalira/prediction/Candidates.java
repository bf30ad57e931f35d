package org.envalira.prediction;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Versions;
import org.envalira.border.Position;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisations;
import org.envalira.propagation.P1812;
import org.envalira.radio.FieldStrength;
import org.envalira.sitecheck.Finding;
import org.envalira.sitecheck.Findings;
import org.envalira.sitecheck.station.Station;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.envalira.sitecheck.verdict.ThinnedReadings;
import org.envalira.terrain.Terrain;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Which station is a measured cell? It ranks stations by how well their prediction follows the readings. */
@Service
@RequiredArgsConstructor
public class Candidates {
    static final int MOST_TRIED = 60;

    private static final int MOST_SHOWN = 5;
    private static final int MOST_READINGS = 60;
    private static final int FURTHEST_M = 30_000;

    /**
     * A station that may be the cell's.
     *
     * @param registered its id, if it is in the reader's register
     * @param matches whether it has the cell's channel and code
     * @param measured the mean of the readings that were compared, in dBµV/m
     * @param predicted the mean of the predictions at the same places
     * @param medianDifferenceDb by which a prediction is shifted, to fit the measurement
     * @param scatterDb how far the two still differ, r.m.s., once their means are made equal
     * @param upperBound whether the ground was unknown for some of them
     */
    public record Candidate(
            Station station,
            @Nullable UUID registered,
            boolean matches,
            double distanceKm,
            int readings,
            double measured,
            double predicted,
            double differenceDb,
            double medianDifferenceDb,
            double scatterDb,
            List<String> assumed,
            boolean upperBound) {
        /** Phones and the method both have an offset, so the shape counts for more than the level; the more so where the power is a guess. */
        double misfit() {
            return Math.hypot(scatterDb, differenceDb / (assumed.contains("eirpDbm") ? 4 : 2));
        }
    }

    private final StationRegister register;
    private final Predictions predictions;
    private final Terrain terrain;
    private final Versions versions;
    private final Organisations organisations;

    /** Among the complaint's stations and the reader's register. */
    public List<Candidate> of(Actor actor, Findings.Result result, Finding finding) {
        return among(register.all(actor), result, finding);
    }

    /** Among the complaint's stations and some registered ones. */
    public List<Candidate> among(List<RegisteredStation> registered, Findings.Result result, Finding finding) {
        CellVerdict cell = finding.cell();
        List<ThinnedReadings.Dot> dots = someOf(result.picture().dots().stream()
                .filter(dot -> dot.cell() == finding.index() && dot.fieldDbuvm() != null && !dot.coarse())
                .toList());
        if (dots.isEmpty()
                || cell.furtherBorder() != null
                || requireNonNullElse(cell.frequencyMhz(), Double.MAX_VALUE) > P1812.HIGHEST_MHZ) {
            return List.of();
        }
        ThinnedReadings.Dot strongest =
                Collections.max(dots, Comparator.comparing(dot -> requireNonNull(dot.fieldDbuvm())));
        Position centre = new Position(strongest.latitude(), strongest.longitude());
        List<ThinnedReadings.Dot> near = dots.stream()
                .filter(dot -> centre.metresTo(new Position(dot.latitude(), dot.longitude())) <= FURTHEST_M)
                .toList();
        Map<Station, UUID> ids = registered.stream()
                .collect(Collectors.toMap(
                        RegisteredStation::station,
                        RegisteredStation::id,
                        (first, later) -> first,
                        LinkedHashMap::new));
        List<Station> tried = Stream.concat(result.stations().stream(), ids.keySet().stream())
                .distinct()
                .filter(station -> couldBe(station, cell) && centre.metresTo(station.position()) <= FURTHEST_M)
                .sorted(Comparator.comparing((Station station) -> !station.transmits(cell))
                        .thenComparingDouble(station -> centre.metresTo(station.position())))
                .limit(MOST_TRIED)
                .toList();
        return tried.isEmpty()
                ? List.of()
                : predictions.inTurn(() -> tried.stream()
                        .map(station -> compare(station, ids.get(station), cell, near, centre))
                        .sorted(Comparator.comparing((Candidate candidate) -> !candidate.matches)
                                .thenComparingDouble(Candidate::misfit))
                        .limit(MOST_SHOWN)
                        .toList());
    }

    private static List<ThinnedReadings.Dot> someOf(List<ThinnedReadings.Dot> dots) {
        int count = Math.min(MOST_READINGS, dots.size());
        return IntStream.range(0, count)
                .mapToObj(place -> dots.get(place * dots.size() / count))
                .toList();
    }

    /** Nothing that is known of both contradicts it. */
    private boolean couldBe(Station station, CellVerdict cell) {
        if (station.cellId() != null && !cell.cellIds().isEmpty()) {
            return station.transmits(cell);
        }
        return agree(station.country(), cell.transmitterCountry())
                && organisations.mayShareOwner(station.network(), cell.network())
                && agree(station.technology(), cell.technology())
                && agree(station.code(), cell.code())
                && (station.channel() == null ? agree(station.band(), cell.band()) : station.isTunedTo(cell));
    }

    private static boolean agree(@Nullable Object one, @Nullable Object other) {
        return one == null || other == null || one.equals(other);
    }

    /** A drive shows an ordinary day, so it is set beside the median of the year. */
    private Candidate compare(
            Station station, @Nullable UUID id, CellVerdict cell, List<ThinnedReadings.Dot> dots, Position centre) {
        Transmitter transmitter =
                Transmitter.of(station, PredictionRequest.of(station), requireNonNull(cell.frequencyMhz()), false);
        Rays rays = new Rays(
                terrain.ground(),
                new Rays.Origin(
                        station.position(),
                        transmitter.heightM(),
                        transmitter.frequencyMhz(),
                        50,
                        versions.today().antennaHeightM()),
                dots.stream()
                        .map(dot -> new Position(dot.latitude(), dot.longitude()))
                        .toList());
        double[] predicted = rays.fields(transmitter.eirpDbm(), transmitter.antenna());
        double[] measured = dots.stream()
                .mapToDouble(dot -> requireNonNull(dot.fieldDbuvm()))
                .toArray();
        double meanPredicted = Arrays.stream(predicted).average().orElseThrow();
        double meanMeasured = Arrays.stream(measured).average().orElseThrow();
        double[] differences = IntStream.range(0, dots.size())
                .mapToDouble(point -> measured[point] - predicted[point])
                .sorted()
                .toArray();
        double offset = meanMeasured - meanPredicted;
        double scatter = Math.sqrt(IntStream.range(0, dots.size())
                .mapToDouble(point -> Math.pow(measured[point] - predicted[point] - offset, 2))
                .average()
                .orElseThrow());
        return new Candidate(
                station,
                id,
                station.transmits(cell),
                FieldStrength.rounded(centre.metresTo(station.position()) / 1000),
                dots.size(),
                FieldStrength.rounded(meanMeasured),
                FieldStrength.rounded(meanPredicted),
                FieldStrength.rounded(offset),
                FieldStrength.rounded((differences[(dots.size() - 1) / 2] + differences[dots.size() / 2]) / 2),
                FieldStrength.rounded(scatter),
                transmitter.assumed(),
                IntStream.range(0, dots.size()).anyMatch(rays::isUpperBoundAt));
    }
}
