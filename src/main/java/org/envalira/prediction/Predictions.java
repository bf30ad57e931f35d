package org.envalira.prediction;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.Band;
import org.envalira.agreement.Limit;
import org.envalira.agreement.Versions;
import org.envalira.border.Border;
import org.envalira.border.Plane;
import org.envalira.border.Position;
import org.envalira.directory.Actor;
import org.envalira.input.Input;
import org.envalira.language.Words;
import org.envalira.radio.FieldStrength;
import org.envalira.radio.Technology;
import org.envalira.sitecheck.drawing.Plot;
import org.envalira.sitecheck.station.Station;
import org.envalira.sitecheck.verdict.Assessor;
import org.envalira.sitecheck.verdict.Verdict;
import org.envalira.terrain.GreatCircle;
import org.envalira.terrain.Ground;
import org.envalira.terrain.Terrain;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Predicts a station at some points, and on the lines of its limits. It stores nothing, and holds no connection to the database while it works. */
@Service
@RequiredArgsConstructor
public class Predictions {
    private static final int HOME_RADIUS_M = 5000;
    private static final int HOME_STEP_M = 250;

    /** The weakest level, as a phone shows it, at which ground counts as served: of RSRP, and of RSCP or a GSM carrier. */
    private static final int SERVING_RSRP_DBM = -110;

    private static final int SERVING_DBM = -100;

    private final Transmitters transmitters;
    private final Terrain terrain;
    private final Versions versions;
    private final Assessor assessor;
    private final Words words;
    private final RayCache cache = new RayCache();

    /** One core is left for everybody else. */
    private final Semaphore cores =
            new Semaphore(Math.max(1, Runtime.getRuntime().availableProcessors() - 1), true);

    private record Asked(Transmitter transmitter, double timePercent, List<Position> points, Fit fit) {}

    /** For a request that names a registered station, or with {@code mayAssume}, usual values stand for those that are lacking. */
    public Prediction predict(Actor actor, Input<PredictionQuery> input, boolean mayAssume) {
        Asked asked = read(actor, input, mayAssume);
        return inTurn(() -> predict(actor, asked));
    }

    /** Refuses what {@link #predict} would, where usual values may be assumed. */
    public void check(Actor actor, Input<PredictionQuery> input) {
        read(actor, input, true);
    }

    private Asked read(Actor actor, Input<PredictionQuery> input, boolean mayAssume) {
        actor.requireMember();
        return transmitters.withRegistered(actor, input, any -> true).valid((query, faults) -> {
            Transmitter transmitter = transmitters.read(
                    query.transmitter(),
                    actor.organisation(),
                    mayAssume || query.transmitter().stationId() != null,
                    faults);
            Station station = transmitter.station();
            if (station.technology() != null) {
                StationRegister.requireNear(versions.border(), station, faults);
            } else if (query.points() == null) {
                faults.fault("technology", "prediction.needs-technology");
            }
            return new Asked(
                    transmitter,
                    query.timePercent(),
                    query.positions(StationRegister.isPlaced(faults) ? station.position() : null, faults),
                    query.fit());
        });
    }

    /** On the lines alone, for the usual share of the time. The actor must be able to read the station. */
    public Prediction predict(Actor actor, Transmitter transmitter) {
        return predict(actor, transmitter, Fit.NONE);
    }

    public Prediction predict(Actor actor, Transmitter transmitter, Fit fit) {
        return inTurn(() -> predict(actor, new Asked(transmitter, PredictionQuery.USUAL_PERCENT, List.of(), fit)));
    }

    <T> T inTurn(Supplier<T> work) {
        cores.acquireUninterruptibly();
        try {
            return work.get();
        } finally {
            cores.release();
        }
    }

    private Prediction predict(Actor actor, Asked asked) {
        Transmitter transmitter = asked.transmitter;
        Agreement agreement = versions.today();
        Work work = new Work(
                actor,
                agreement,
                terrain.ground(),
                transmitter,
                new Rays.Origin(
                        transmitter.station().position(),
                        transmitter.heightM(),
                        transmitter.frequencyMhz(),
                        asked.timePercent,
                        agreement.antennaHeightM()),
                asked.fit);
        Technology technology = transmitter.station().technology();
        List<LimitLine> lines = technology == null ? List.of() : lines(work, technology);
        List<Prediction.LineForecast> judged =
                lines.stream().map(line -> line.judge(transmitter)).toList();
        Optional<Prediction.LineForecast> leading = judged.stream()
                .max(Comparator.comparing((Prediction.LineForecast line) ->
                                line.forecast().verdict() != Verdict.WITHIN)
                        .thenComparing(
                                line -> requireNonNullElse(line.forecast().margin(), 0.0)));
        boolean needsCure = leading.map(line -> line.forecast().verdict())
                .filter(verdict -> verdict == Verdict.EXCEEDS || verdict == Verdict.INCONCLUSIVE)
                .isPresent();
        return new Prediction(
                points(work, asked.points),
                leading.map(Prediction.LineForecast::forecast).orElse(null),
                judged,
                needsCure ? cures(work, requireNonNull(technology), lines) : List.of(),
                work.ground.source(),
                asked.timePercent,
                asked.fit.shift(),
                transmitter.assumed(),
                words.say("prediction.caution"),
                transmitter,
                leading.flatMap(line -> profile(work, line.toMeasure().get(0).position()))
                        .orElse(null));
    }

    private record Work(
            Actor actor, Agreement agreement, Ground ground, Transmitter transmitter, Rays.Origin origin, Fit fit) {
        Optional<Band> band(Technology technology) {
            Station station = transmitter.station();
            return agreement.knownBands().ofCarrier(technology, station.channel(), transmitter.frequencyMhz());
        }
    }

    private Rays rays(Work work, String name, Supplier<List<Position>> points) {
        return cache.get(
                new RayCache.Key(
                        work.actor.code(),
                        work.ground.version(),
                        work.origin,
                        work.agreement.version() + " "
                                + work.transmitter.station().country() + " " + name),
                () -> new Rays(work.ground, work.origin, points.get()));
    }

    private static List<Prediction.PredictedPoint> points(Work work, List<Position> points) {
        Rays rays = new Rays(work.ground, work.origin, points);
        double[] fields = rays.fields(work.transmitter.eirpDbm(), work.transmitter.antenna());
        return IntStream.range(0, fields.length)
                .mapToObj(point -> new Prediction.PredictedPoint(
                        points.get(point).latitude(),
                        points.get(point).longitude(),
                        Math.round(100 * rays.lossAt(point)) / 100.0,
                        FieldStrength.rounded(fields[point]),
                        rays.modelAt(point),
                        rays.isUpperBoundAt(point),
                        rays.crossesVoidAt(point)))
                .toList();
    }

    /** The border alone, where the agreement has no limit. */
    private List<LimitLine> lines(Work work, Technology technology) {
        Station station = work.transmitter.station();
        List<LimitLine> lines =
                work.band(technology).filter(band -> work.agreement.hasLimit(technology, band.code())).stream()
                        .flatMap(band -> work
                                .agreement
                                .limitsFor(
                                        technology,
                                        band.code(),
                                        station.bandwidthMhz(),
                                        work.agreement.isPreferential(
                                                technology, band, station.channel(), station.code(), station.country()),
                                        false)
                                .stream())
                        .map(limit -> line(work, limit, limit.lineDepthM()))
                        .filter(line -> line.line().hasStretches())
                        .toList();
        return lines.isEmpty() ? List.of(line(work, null, 0)) : lines;
    }

    private LimitLine line(Work work, @Nullable Limit limit, int depthM) {
        SampledLine line = new SampledLine(assessor.lines(work.agreement)
                .inside(work.agreement.neighbourOf(work.transmitter.station().country()), depthM));
        return new LimitLine(limit, line, rays(work, "line " + depthM, () -> line.points), work.fit.shift());
    }

    private List<Cure> cures(Work work, Technology technology, List<LimitLine> lines) {
        Station station = work.transmitter.station();
        double carrierDb = work.agreement.carrierDb(
                technology, work.band(technology).orElseThrow().unpaired(), station.bandwidthMhz());
        double serving = (technology.hasBandwidths() ? SERVING_RSRP_DBM : SERVING_DBM)
                + FieldStrength.overLevelDb(work.transmitter.frequencyMhz(), carrierDb);
        return new CureSearch(
                        work.transmitter,
                        lines,
                        rays(work, "home", () -> homeGround(station, versions.borderOf(work.agreement))),
                        serving,
                        work.fit.leastPower(work.transmitter.eirpDbm()))
                .cures();
    }

    /** A grid around the station, as far as it lies in the station's own country. */
    private static List<Position> homeGround(Station station, Border border) {
        List<Position> points = new ArrayList<>();
        for (int north = HOME_STEP_M / 2 - HOME_RADIUS_M; north < HOME_RADIUS_M; north += HOME_STEP_M) {
            for (int east = HOME_STEP_M / 2 - HOME_RADIUS_M; east < HOME_RADIUS_M; east += HOME_STEP_M) {
                Position point = new Position(
                        station.latitude() + north / Plane.metresPerDegreeNorth(station.latitude()),
                        station.longitude() + east / Plane.metresPerDegreeEast(station.latitude()));
                if (Math.hypot(north, east) <= HOME_RADIUS_M
                        && station.country().equals(border.countryAt(point.latitude(), point.longitude()))) {
                    points.add(point);
                }
            }
        }
        return points;
    }

    private static Optional<Plot> profile(Work work, Position to) {
        GreatCircle way = new GreatCircle(work.origin.position(), to);
        return work.ground
                .along(way)
                .map(section -> Plot.ofProfile(
                        way.lengthKm(), section.heightsM(), work.origin.heightM(), work.origin.receiverM()));
    }
}
