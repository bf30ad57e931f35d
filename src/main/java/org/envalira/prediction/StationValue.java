package org.envalira.prediction;

import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.envalira.sitecheck.station.Station;
import org.jspecify.annotations.Nullable;

/** The values that a station has, in the order in which they are shown. */
public enum StationValue {
    SITE("label.site"),
    POSITION("label.position"),
    NETWORK("label.network"),
    TECHNOLOGY("label.technology"),
    BAND("label.band"),
    CHANNEL("label.channel"),
    CODE("label.code"),
    IDENTITY("label.cgi"),
    PREFERENTIAL("cells.preferential"),
    BANDWIDTH("label.bandwidthMhz"),
    HEIGHT("label.heightM"),
    AZIMUTH("label.azimuthDeg"),
    TILT("label.tiltDeg"),
    POWER("label.eirpDbm");

    private final String label;

    StationValue(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public @Nullable Object of(Station station) {
        return switch (this) {
            case SITE -> station.site().isEmpty() ? null : station.site();
            case POSITION -> station.position();
            case NETWORK -> station.network();
            case TECHNOLOGY -> station.technology();
            case BAND -> station.band();
            case CHANNEL -> station.channel();
            case CODE -> station.code();
            case IDENTITY -> Objects.toString(station.cellId(), null);
            case PREFERENTIAL -> station.preferential();
            case BANDWIDTH -> station.bandwidthMhz();
            case HEIGHT -> station.heightM();
            case AZIMUTH -> station.azimuthDeg();
            case TILT -> station.tiltDeg();
            case POWER -> station.eirpDbm();
        };
    }

    /** A station with some of the values that it lacks taken from its earlier self. */
    static Station completed(Station next, Station old, Predicate<StationValue> kept) {
        Function<StationValue, Station> source = value -> value.of(next) == null && kept.test(value) ? old : next;
        Integer channel = source.apply(CHANNEL).channel();
        Integer code = source.apply(CODE).code();
        boolean sameCarrier = Objects.equals(channel, old.channel()) && Objects.equals(code, old.code());
        return new Station(
                source.apply(SITE).site(),
                next.latitude(),
                next.longitude(),
                source.apply(HEIGHT).heightM(),
                source.apply(AZIMUTH).azimuthDeg(),
                source.apply(TILT).tiltDeg(),
                source.apply(POWER).eirpDbm(),
                (next.technology() == null ? old : next).technology(),
                channel,
                (next.band() == null ? old : next).band(),
                source.apply(BANDWIDTH).bandwidthMhz(),
                code,
                next.network(),
                next.country(),
                (next.preferential() == null && sameCarrier ? old : next).preferential(),
                source.apply(IDENTITY).cellId());
    }
}
