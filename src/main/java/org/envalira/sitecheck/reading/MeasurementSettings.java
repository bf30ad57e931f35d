package org.envalira.sitecheck.reading;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import lombok.AccessLevel;
import lombok.With;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.RadioChecks;
import org.envalira.input.Faults;
import org.envalira.input.Form;
import org.envalira.language.Coded;
import org.envalira.language.Phrase;
import org.envalira.parsing.Numbers;
import org.envalira.radio.Network;
import org.envalira.radio.Technology;
import org.jspecify.annotations.Nullable;

/**
 * What the engineer says about a file.
 *
 * @param bandwidthMhz of carriers whose rows give none
 * @param aligned whether the engineer says that the other side uses the same centre frequencies
 * @param measuredOn for rows without a date
 * @param networks for cells whose rows name none, by {@link Cell#name()}
 * @param dayGiven whether the engineer gave {@code measuredOn}, which is otherwise {@code readOn}
 * @param furtherBorder where it was measured, if that is not the agreement's border
 * @param readOn the day on which the file was read; null in what releases 0.1 and 0.2 stored
 */
public record MeasurementSettings(
        double antennaGainDbi,
        double cableLossDb,
        double antennaHeightM,
        boolean calibrated,
        @Nullable Double bandwidthMhz,
        @Nullable String transmitterCountry,
        @Nullable Technology technology,
        ZoneId timeZone,
        LocalDate measuredOn,
        @Nullable DateOrder dateOrder,
        @With(AccessLevel.PRIVATE) Map<String, String> networks,
        boolean aligned,
        @Nullable String instrument,
        @Nullable LocalDate calibratedOn,
        boolean dayGiven,
        @Nullable LocalDate readOn,
        @With @Nullable String furtherBorder) {
    private static final String NETWORK_OF = "network.";

    /** What 03/11/2026 means. */
    public enum DateOrder implements Coded {
        DAY_FIRST,
        MONTH_FIRST
    }

    public static MeasurementSettings from(
            MeasurementOptions sent, Agreement agreement, LocalDate today, Faults faults) {
        LocalDate measuredOn = requireNonNullElse(sent.measuredOn(), today);
        if (measuredOn.isAfter(today)) {
            faults.fault("measuredOn", "field.in-the-future");
        }
        if (sent.calibratedOn() != null && sent.calibratedOn().isAfter(today)) {
            faults.fault("calibratedOn", "field.in-the-future");
        }
        Double bandwidthMhz = sent.bandwidthMhz() == null ? null : Numbers.parse(sent.bandwidthMhz());
        RadioChecks.bandwidth(
                Optional.ofNullable(sent.technology())
                        .flatMap(Technology::named)
                        .orElse(null),
                bandwidthMhz,
                faults);
        return new MeasurementSettings(
                sent.antennaGainDbi(),
                sent.cableLossDb(),
                requireNonNullElse(sent.antennaHeightM(), agreement.antennaHeightM()),
                sent.calibrated() || sent.calibratedOn() != null,
                bandwidthMhz,
                faults.among("transmitterCountry", sent.transmitterCountry(), agreement.countryCodes()),
                faults.lookUp(
                        "technology",
                        sent.technology(),
                        Technology::named,
                        Phrase.of(
                                "field.not-one-of",
                                Arrays.stream(Technology.values())
                                        .map(Technology::code)
                                        .toList())),
                requireNonNullElse(
                        faults.lookUp(
                                "timeZone", sent.timeZone(), MeasurementSettings::zone, Phrase.of("field.not-a-zone")),
                        agreement.zone()),
                measuredOn,
                sent.dateOrder(),
                networksByCell(sent.perFile()),
                sent.aligned(),
                sent.instrument(),
                sent.calibratedOn(),
                sent.measuredOn() != null,
                today,
                null);
    }

    /** Null also where the technology has no such width: 100 MHz is not meant for the LTE cells of a file. */
    public @Nullable Double bandwidthOf(Technology of) {
        return bandwidthMhz != null && of.hasBandwidth(bandwidthMhz) ? bandwidthMhz : null;
    }

    /** With no word of the cells that were said to be of these networks. */
    public MeasurementSettings without(Set<String> hidden) {
        Map<String, String> left = new TreeMap<>(networks);
        left.values().removeAll(hidden);
        return withNetworks(left);
    }

    private static Map<String, String> networksByCell(Form form) {
        Map<String, String> networks = new TreeMap<>();
        for (String field : form.typed().keySet()) {
            Network network = field.startsWith(NETWORK_OF)
                    ? form.parsed(field, Network::parse, Phrase.of("field.not-a-network"))
                    : null;
            if (network != null) {
                networks.put(field.substring(NETWORK_OF.length()), network.toString());
            }
        }
        return networks;
    }

    private static Optional<ZoneId> zone(String name) {
        try {
            return Optional.of(ZoneId.of(name));
        } catch (DateTimeException unknown) {
            return Optional.empty();
        }
    }
}
