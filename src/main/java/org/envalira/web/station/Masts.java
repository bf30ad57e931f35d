package org.envalira.web.station;

import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Band;
import org.envalira.border.Position;
import org.envalira.coordination.CoordinationView;
import org.envalira.coordination.Coordinations;
import org.envalira.directory.Actor;
import org.envalira.http.Requests;
import org.envalira.language.Words;
import org.envalira.parsing.Numbers;
import org.envalira.prediction.Candidates;
import org.envalira.prediction.Prediction;
import org.envalira.prediction.StationValue;
import org.envalira.sitecheck.Finding;
import org.envalira.sitecheck.Findings;
import org.envalira.sitecheck.drawing.BorderMap;
import org.envalira.sitecheck.station.Station;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.envalira.terrain.Ground;
import org.envalira.terrain.Relief;
import org.envalira.terrain.Terrain;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** For templates, as {@code masts}: relief, and what the register and the coordinations add to other pages. */
@Component
@RequiredArgsConstructor
public class Masts {
    private static final int MOST_ON_A_MAP = 3000;

    private final Terrain terrain;
    private final Candidates candidates;
    private final Coordinations coordinations;
    private final Words words;

    private record MapStation(
            String site,
            double latitude,
            double longitude,
            @Nullable Double azimuthDeg) {
        static MapStation of(Station station) {
            return new MapStation(station.name(), station.latitude(), station.longitude(), station.azimuthDeg());
        }
    }

    public Ground.Source terrain() {
        return terrain.ground().source();
    }

    /** The address of relief pictures, which changes with the tiles. Null with no terrain. */
    public @Nullable String relief() {
        Ground ground = terrain.ground();
        return ground.source() == Ground.Source.NONE ? null : "/relief.png?of=" + ground.version();
    }

    public @Nullable String relief(BorderMap map) {
        Relief.Window window = map.window();
        String address = relief();
        return address == null
                ? null
                : String.format(
                        Locale.ROOT,
                        "%s&north=%.5f&south=%.5f&west=%.5f&east=%.5f&width=%d&height=%d",
                        address,
                        window.north(),
                        window.south(),
                        window.west(),
                        window.east(),
                        window.width(),
                        window.height());
    }

    public List<Candidates.Candidate> candidates(Findings.Result result, Finding finding) {
        return candidates.of(actor(), result, finding);
    }

    /** By the index of their finding. */
    public Map<Integer, Coordinations.Coordinated> coordinated(Findings.Result result) {
        return coordinations.agreedFor(actor(), actor().code(), result.findings());
    }

    public Coordinations.@Nullable Coordinated coordinated(@Nullable CellVerdict cell) {
        return cell == null ? null : coordinations.agreedFor(actor(), cell).orElse(null);
    }

    public List<CoordinationView> waiting() {
        return coordinations.waitingFor(actor());
    }

    /** As JSON, for the map's script. An antenna with several carriers is drawn once. */
    public String map(List<Station> stations) {
        return JsonMapper.shared().writeValueAsString(Map.of("stations", onMap(stations.stream())));
    }

    public String map(Prediction prediction) {
        return JsonMapper.shared()
                .writeValueAsString(Map.of(
                        "stations",
                        onMap(Stream.of(prediction.transmitter().station())),
                        "runs",
                        prediction.lines().stream()
                                .flatMap(line -> line.runs().stream())
                                .toList(),
                        "places",
                        prediction.toMeasure()));
    }

    public static List<?> onMap(Stream<Station> stations) {
        return stations.map(MapStation::of).distinct().limit(MOST_ON_A_MAP).toList();
    }

    private static Actor actor() {
        return Requests.actor().orElseThrow();
    }

    /** One figure of a station with its unit, or null. */
    public @Nullable String valueOf(Station station, String field) {
        Number value = switch (field) {
            case "channel" -> station.channel();
            case "code" -> station.code();
            case "bandwidthMhz" -> station.bandwidthMhz();
            case "heightM" -> station.heightM();
            case "azimuthDeg" -> station.azimuthDeg();
            case "tiltDeg" -> station.tiltDeg();
            default -> station.eirpDbm();
        };
        return value == null
                ? null
                : words.say(
                        "station.figure." + field,
                        value instanceof Integer || value.doubleValue() % 1 == 0
                                ? String.valueOf(value.longValue())
                                : value);
    }

    /** Figures are given whole, so that a small change shows. Null if the station lacks it. */
    public @Nullable String shown(Station station, StationValue which) {
        Object value = which.of(station);
        if (value instanceof Boolean yes) {
            return words.say(yes ? "word.yes" : "word.no");
        }
        if (value instanceof Number figure) {
            return Numbers.plain(figure.doubleValue())
                    .replace(
                            '.',
                            DecimalFormatSymbols.getInstance(LocaleContextHolder.getLocale())
                                    .getDecimalSeparator());
        }
        if (value instanceof Position place) {
            return Numbers.plain(place.latitude()) + ", " + Numbers.plain(place.longitude());
        }
        return value == null ? null : words.of(which == StationValue.BAND ? Band.name(value.toString()) : value);
    }
}
