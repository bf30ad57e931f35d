package org.envalira.sitecheck.station;

import lombok.AccessLevel;
import lombok.With;
import org.envalira.border.Position;
import org.envalira.radio.Channels;
import org.envalira.radio.MobileCountries;
import org.envalira.radio.Technology;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.jspecify.annotations.Nullable;

/**
 * One carrier of one antenna. Only its position is certain to be known.
 *
 * @param country whose transmitter it is
 * @param preferential of its channel for GSM, of its code otherwise; null where that is unknown
 */
public record Station(
        String site,
        double latitude,
        double longitude,
        @Nullable Double heightM,
        @Nullable Double azimuthDeg,
        @Nullable Double tiltDeg,
        @Nullable Double eirpDbm,
        @Nullable Technology technology,
        @Nullable Integer channel,
        @Nullable String band,
        @Nullable Double bandwidthMhz,
        @Nullable Integer code,
        @Nullable String network,
        @With(AccessLevel.PRIVATE) String country,
        @With(AccessLevel.PRIVATE) @Nullable Boolean preferential,
        @Nullable Long cellId) {
    public Position position() {
        return new Position(latitude, longitude);
    }

    /** By frequency, since LTE has several channel numbers for some, and an NR log gives that of the SS block. */
    public boolean isTunedTo(CellVerdict cell) {
        return technology == cell.technology()
                && channel != null
                && (channel.equals(cell.channel())
                        || Channels.frequencyMhz(cell.technology(), channel)
                                .filter(mhz -> cell.frequencyMhz() != null
                                        && cell.technology()
                                                .isOneCarrier(
                                                        mhz,
                                                        cell.frequencyMhz(),
                                                        bandwidthMhz != null ? bandwidthMhz : cell.bandwidthMhz()))
                                .isPresent());
    }

    /** Whether it can be the transmitter of a measured cell. Their identities decide, where both are known. A GSM channel is enough where a code is lacking. */
    public boolean transmits(CellVerdict cell) {
        if (cellId != null && !cell.cellIds().isEmpty() && technology == cell.technology()) {
            return cell.cellIds().contains(cellId)
                    && (network == null || cell.network() == null || network.equals(cell.network()));
        }
        boolean sameCode = (code == null || cell.code() == null)
                ? cell.technology().isSharedByChannel()
                : code.equals(cell.code());
        return sameCode
                && isTunedTo(cell)
                && (cell.transmitterCountry() == null
                        ? cell.network() == null
                        : country.equals(cell.transmitterCountry()));
    }

    /** No channel or code is known to be preferential there, and its network says whose it is. */
    Station atAFurtherBorder() {
        return withPreferential(null).withCountry(MobileCountries.of(network).orElse(country));
    }

    /** Its site, or else its position. */
    public String name() {
        return site.isEmpty() ? position().toString() : site;
    }
}
