package org.envalira.sitecheck.reading;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.RadioFields;
import org.envalira.input.Form;
import org.envalira.language.Coded;
import org.envalira.language.Phrase;
import org.envalira.radio.Network;
import org.envalira.radio.Technology;
import org.jspecify.annotations.Nullable;

/**
 * What the engineer says about a file.
 *
 * @param bandwidthMhz of LTE carriers whose rows give none
 * @param measuredOn for rows without a date
 * @param networks for cells whose rows name none, by {@link Cell#name()}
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
        Map<String, String> networks) {
    private static final String NETWORK_OF = "network.";

    /** What 03/11/2026 means. */
    public enum DateOrder implements Coded {
        DAY_FIRST,
        MONTH_FIRST
    }

    public static MeasurementSettings from(Form form, Agreement agreement, LocalDate today) {
        LocalDate measuredOn = requireNonNullElse(form.date("measuredOn"), today);
        if (measuredOn.isAfter(today)) {
            form.fault("measuredOn", "field.in-the-future");
        }
        Map<String, String> networks = new TreeMap<>();
        form.typed().keySet().stream()
                .filter(field -> field.startsWith(NETWORK_OF))
                .forEach(field -> Optional.ofNullable(
                                form.parsed(field, Network::parse, Phrase.of("field.not-a-network")))
                        .ifPresent(network -> networks.put(field.substring(NETWORK_OF.length()), network.toString())));
        return new MeasurementSettings(
                requireNonNullElse(form.number("antennaGainDbi", -30, 40), 0.0),
                requireNonNullElse(form.number("cableLossDb", 0, 40), 0.0),
                requireNonNullElse(form.number("antennaHeightM", 0, 500), agreement.antennaHeightM()),
                form.flag("calibrated"),
                RadioFields.lteBandwidthMhz(form),
                form.oneOf("transmitterCountry", agreement.countryCodes()),
                form.parsed(
                        "technology",
                        Technology::named,
                        Phrase.of(
                                "field.not-one-of",
                                Arrays.stream(Technology.values())
                                        .map(Technology::code)
                                        .toList())),
                requireNonNullElse(
                        form.parsed("timeZone", MeasurementSettings::zone, Phrase.of("field.not-a-zone")),
                        agreement.zone()),
                measuredOn,
                form.optionalChoice("dateOrder", DateOrder.class),
                networks);
    }

    private static Optional<ZoneId> zone(String name) {
        try {
            return Optional.of(ZoneId.of(name));
        } catch (DateTimeException unknown) {
            return Optional.empty();
        }
    }
}
