package org.envalira.sitecheck.verdict;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.Band;
import org.envalira.agreement.GsmPlan;
import org.envalira.agreement.Limit;
import org.envalira.radio.FieldStrength;
import org.envalira.radio.Technology;
import org.envalira.sitecheck.reading.Cell;
import org.envalira.sitecheck.reading.MeasurementSettings;
import org.jspecify.annotations.Nullable;

/**
 * What the agreement says of a cell before any reading is looked at.
 *
 * @param obstacle why it cannot be judged, wherever it was measured
 */
record Carrier(
        @Nullable Band band,
        @Nullable String country,
        @Nullable Reason obstacle,
        @Nullable Limit limit,
        @Nullable Boolean preferential,
        Working.@Nullable Conversion conversion,
        boolean outsidePlan) {
    static Carrier of(Cell cell, Agreement agreement, MeasurementSettings settings) {
        Technology technology = cell.technology();
        Double frequencyMhz = cell.frequencyMhz();
        Band band = (cell.channel() != null
                        ? agreement.bandOfChannel(technology, cell.channel())
                        : Optional.ofNullable(frequencyMhz).flatMap(mhz -> agreement.bandOf(technology, mhz)))
                .orElse(null);
        String country = cell.network() == null
                ? settings.transmitterCountry()
                : agreement.countryOfMcc(cell.network().mcc()).orElse(null);
        Reason obstacle = obstacle(cell, band, country);
        double bandwidthMhz = requireNonNullElse(cell.bandwidthMhz(), (double) agreement.referenceBandwidthMhz());
        Working.Conversion conversion = frequencyMhz == null || technology == Technology.NR
                ? null
                : new Working.Conversion(
                        FieldStrength.frequencyTermDb(frequencyMhz),
                        agreement.conventions().carrierDb(technology, bandwidthMhz),
                        technology == Technology.LTE && cell.bandwidthMhz() == null && !cell.widthUnknown(),
                        true);
        if (band == null || country == null || frequencyMhz == null || cell.version() == null) {
            return new Carrier(band, country, obstacle, null, null, conversion, false);
        }
        GsmPlan plan = band.gsm();
        boolean outsidePlan = plan != null
                && !plan.broadbandBlocks().isEmpty()
                && plan.isInBroadbandBlock(frequencyMhz) == (technology == Technology.GSM);
        return new Carrier(
                band,
                country,
                obstacle,
                obstacle == null ? agreement.limit(technology, band, cell.channel(), bandwidthMhz, country) : null,
                agreement.isPreferential(technology, band, cell.channel(), cell.code(), country),
                conversion,
                outsidePlan);
    }

    /** The first that fits decides. */
    private static @Nullable Reason obstacle(Cell cell, @Nullable Band band, @Nullable String country) {
        boolean tuned = cell.channel() != null || cell.frequencyMhz() != null;
        if (cell.technology() == Technology.NR || (tuned && band == null)) {
            return Reason.BAND;
        }
        if (cell.network() != null && country == null) {
            return Reason.THIRD_COUNTRY;
        }
        if (cell.version() == null) {
            return Reason.NOT_IN_FORCE;
        }
        if (!tuned || (cell.technology() == Technology.GSM && cell.channel() == null)) {
            return Reason.CHANNEL_UNKNOWN;
        }
        if (country == null) {
            return Reason.TRANSMITTER_UNKNOWN;
        }
        return cell.widthUnknown() ? Reason.BANDWIDTH_UNKNOWN : null;
    }
}
