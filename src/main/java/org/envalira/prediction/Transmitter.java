package org.envalira.prediction;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.envalira.agreement.Agreement;
import org.envalira.language.Phrase;
import org.envalira.propagation.P1812;
import org.envalira.propagation.SectorAntenna;
import org.envalira.radio.Channels;
import org.envalira.sitecheck.request.StationFields;
import org.envalira.sitecheck.station.Station;
import org.jspecify.annotations.Nullable;

/**
 * A station with all that a prediction needs.
 *
 * @param antenna null if it radiates alike in all directions
 * @param assumed the fields that the station lacked, and that were given a usual value
 */
public record Transmitter(
        Station station,
        double frequencyMhz,
        double heightM,
        double eirpDbm,
        @Nullable SectorAntenna antenna,
        List<String> assumed) {
    private static final double USUAL_HEIGHT_M = 20;
    private static final double USUAL_EIRP_DBM = 60;

    /** Public lists give no power, tilt or channel. Empty if not even the band is known. */
    public static Optional<Transmitter> of(Station station, Agreement agreement) {
        return frequencyOf(station)
                .or(() -> middleOfBand(station, agreement))
                .filter(mhz -> mhz <= P1812.HIGHEST_MHZ)
                .map(mhz -> of(
                        station,
                        PredictionRequest.of(station),
                        mhz,
                        frequencyOf(station).isEmpty()));
    }

    static Transmitter of(Station station, PredictionRequest more, double frequencyMhz, boolean frequencyAssumed) {
        Double azimuth = station.azimuthDeg();
        List<String> assumed = Stream.of(
                        Map.entry("frequencyMhz", frequencyAssumed),
                        Map.entry("heightM", station.heightM() == null),
                        Map.entry("eirpDbm", station.eirpDbm() == null),
                        Map.entry("tiltDeg", azimuth != null && station.tiltDeg() == null))
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .toList();
        SectorAntenna antenna = azimuth == null
                ? null
                : new SectorAntenna(
                        azimuth,
                        requireNonNullElse(station.tiltDeg(), 0.0),
                        requireNonNullElse(more.mechanicalTiltDeg(), 0.0),
                        requireNonNullElse(more.horizontalWidthDeg(), (double) SectorAntenna.USUAL_HORIZONTAL_WIDTH),
                        requireNonNullElse(more.verticalWidthDeg(), (double) SectorAntenna.USUAL_VERTICAL_WIDTH));
        return new Transmitter(
                station,
                frequencyMhz,
                Math.max(1, requireNonNullElse(station.heightM(), USUAL_HEIGHT_M)),
                requireNonNullElse(station.eirpDbm(), USUAL_EIRP_DBM),
                antenna,
                assumed);
    }

    static Optional<Double> frequencyOf(Station station) {
        return station.technology() == null || station.channel() == null
                ? Optional.empty()
                : Channels.frequencyMhz(station.technology(), station.channel());
    }

    static Optional<Double> middleOfBand(Station station, Agreement agreement) {
        return Optional.ofNullable(station.band())
                .flatMap(agreement.knownBands()::named)
                .map(band -> band.downlinkMhz().get(0))
                .map(range -> (range.from() + range.to()) / 2.0);
    }

    /** The fields that give this transmitter again. */
    public PredictionRequest asRequest() {
        Double frequency = frequencyOf(station).isPresent() || assumed.contains("frequencyMhz") ? null : frequencyMhz;
        return antenna == null
                ? new PredictionRequest(StationFields.of(station), null, frequency, null, null, null)
                : new PredictionRequest(
                        StationFields.of(station),
                        null,
                        frequency,
                        antenna.mechanicalTilt(),
                        antenna.horizontalWidth(),
                        antenna.verticalWidth());
    }

    /** What was assumed, each with its value. */
    public List<Phrase> assumptions() {
        Map<String, Double> values =
                Map.of("frequencyMhz", frequencyMhz, "heightM", heightM, "eirpDbm", eirpDbm, "tiltDeg", 0.0);
        return assumed.stream()
                .map(field -> Phrase.of("event.value", Phrase.of("label." + field), requireNonNull(values.get(field))))
                .toList();
    }
}
