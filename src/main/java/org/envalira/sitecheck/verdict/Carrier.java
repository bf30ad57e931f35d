package org.envalira.sitecheck.verdict;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.Band;
import org.envalira.agreement.GsmPlan;
import org.envalira.agreement.Limit;
import org.envalira.radio.Channels;
import org.envalira.radio.FieldStrength;
import org.envalira.radio.MobileCountries;
import org.envalira.radio.Subcarriers;
import org.envalira.radio.Technology;
import org.envalira.sitecheck.reading.Cell;
import org.envalira.sitecheck.reading.MeasurementSettings;
import org.jspecify.annotations.Nullable;

/**
 * What the agreement says of a cell before any reading is looked at.
 *
 * @param obstacle why it cannot be judged, wherever it was measured
 * @param limits one for each line; none if there is an obstacle
 * @param aligned whether the other side uses the same centre frequency
 */
record Carrier(
        @Nullable Band band,
        @Nullable String country,
        @Nullable Reason obstacle,
        List<Limit> limits,
        @Nullable Boolean preferential,
        Working.@Nullable Conversion conversion,
        boolean outsidePlan,
        boolean aligned) {
    /** The others are all the cells of the file. */
    static Carrier of(Cell cell, List<Cell> others, Agreement agreement, MeasurementSettings settings) {
        Technology technology = cell.technology();
        Double frequencyMhz = cell.frequencyMhz();
        Band band = agreement
                .knownBands()
                .ofCarrier(technology, cell.channel(), frequencyMhz)
                .orElse(null);
        boolean covered = band != null && agreement.hasLimit(technology, band.code());
        String country = countryOf(cell, agreement, settings);
        boolean further = settings.furtherBorder() != null;
        Reason obstacle = further ? Reason.FURTHER_BORDER : obstacle(cell, covered, country, agreement);
        Working.Conversion conversion = frequencyMhz == null ? null : conversion(cell, frequencyMhz, band, agreement);
        if (further || band == null || !covered || country == null || frequencyMhz == null || cell.version() == null) {
            return new Carrier(band, country, obstacle, List.of(), null, conversion, false, false);
        }
        GsmPlan plan = band.gsm();
        boolean outsidePlan = plan != null
                && !plan.broadbandBlocks().isEmpty()
                && plan.isInBroadbandBlock(frequencyMhz) == technology.isSharedByChannel();
        boolean aligned = settings.aligned()
                || others.stream()
                        .anyMatch(other -> frequencyMhz.equals(other.frequencyMhz())
                                && agreement.neighbourOf(country).equals(countryOf(other, agreement, settings)));
        Boolean preferential = agreement.isPreferential(technology, band, cell.channel(), cell.code(), country);
        List<Limit> limits = obstacle != null
                ? List.of()
                : agreement.limitsFor(technology, band.code(), cell.bandwidthMhz(), preferential, aligned);
        return new Carrier(
                band,
                country,
                obstacle == null && limits.isEmpty() ? Reason.BAND : obstacle,
                limits,
                preferential,
                conversion,
                outsidePlan,
                aligned);
    }

    private static @Nullable String countryOf(Cell cell, Agreement agreement, MeasurementSettings settings) {
        return cell.network() == null
                ? settings.transmitterCountry()
                : agreement
                        .countryOfMcc(cell.network().mcc())
                        .or(() -> settings.furtherBorder() == null
                                ? Optional.empty()
                                : MobileCountries.of(requireNonNull(cell.network())))
                        .orElse(null);
    }

    private static Working.Conversion conversion(
            Cell cell, double frequencyMhz, @Nullable Band band, Agreement agreement) {
        Technology technology = cell.technology();
        boolean unpaired =
                band != null ? band.unpaired() : cell.channel() != null && Channels.isTdd(technology, cell.channel());
        return new Working.Conversion(
                FieldStrength.frequencyTermDb(frequencyMhz),
                agreement.carrierDb(technology, unpaired, cell.bandwidthMhz()),
                technology.hasBandwidths() && cell.bandwidthMhz() == null && !cell.widthUnknown(),
                true,
                Subcarriers.of(technology, unpaired)
                        .filter(Subcarriers::isBeamed)
                        .isPresent());
    }

    /** The first that fits decides. */
    private static @Nullable Reason obstacle(
            Cell cell, boolean covered, @Nullable String country, Agreement agreement) {
        boolean tuned = cell.channel() != null || cell.frequencyMhz() != null;
        if (!agreement.hasLimit(cell.technology()) || (tuned && !covered)) {
            return Reason.BAND;
        }
        if (cell.network() != null && country == null) {
            return Reason.THIRD_COUNTRY;
        }
        if (cell.version() == null) {
            return Reason.NOT_IN_FORCE;
        }
        if (!tuned || (cell.technology().isSharedByChannel() && cell.channel() == null)) {
            return Reason.CHANNEL_UNKNOWN;
        }
        if (country == null) {
            return Reason.TRANSMITTER_UNKNOWN;
        }
        return cell.widthUnknown() ? Reason.BANDWIDTH_UNKNOWN : null;
    }
}
