package org.envalira.agreement;

import org.envalira.input.Input;
import org.envalira.language.Phrase;
import org.envalira.radio.Channels;
import org.envalira.radio.FieldStrength;
import org.envalira.radio.Technology;
import org.jspecify.annotations.Nullable;

/**
 * What the agreement says of one carrier, and of one level measured from it.
 *
 * @param band null outside the agreement, and then nothing else applies
 * @param preferredCountry whose preference the channel (GSM) or the code is
 * @param unprotected whether the country, as a victim on this channel, cannot claim protection (article 1.2)
 */
public record Calculation(
        Technology technology,
        @Nullable Double frequencyMhz,
        @Nullable String band,
        @Nullable String preferredCountry,
        boolean unprotected,
        @Nullable Limit limit,
        @Nullable Double fieldStrength,
        @Nullable Double margin) {
    public static Calculation of(Input<CalculationRequest> input, Agreement agreement) {
        String country = input.valid((request, faults) -> request.check(agreement, faults));
        CalculationRequest carrier = input.valid();
        Technology technology = carrier.technology();
        int channel = carrier.channel();
        Integer code = carrier.code();
        Double levelDbm = carrier.levelDbm();
        double bandwidthMhz = technology == Technology.LTE && carrier.bandwidthMhz() != null
                ? carrier.bandwidthMhz()
                : agreement.referenceBandwidthMhz();
        Double frequencyMhz = Channels.frequencyMhz(technology, channel).orElse(null);
        Band band = agreement.bandOfChannel(technology, channel).orElse(null);
        if (band == null || frequencyMhz == null) {
            return new Calculation(technology, frequencyMhz, null, null, false, null, null, null);
        }
        Limit limit = agreement.limit(technology, band, channel, bandwidthMhz, country);
        Double field = levelDbm == null
                ? null
                : FieldStrength.rounded(levelDbm
                        + FieldStrength.overLevelDb(
                                frequencyMhz, agreement.conventions().carrierDb(technology, bandwidthMhz)));
        return new Calculation(
                technology,
                frequencyMhz,
                band.code(),
                agreement.preferredCountry(technology, band, channel, code).orElse(null),
                agreement.isUnprotected(technology, channel, country),
                limit,
                field,
                field == null ? null : limit.marginOf(field));
    }

    /** Null unless a level was given and a limit applies. */
    public @Nullable Phrase againstLimit() {
        return margin == null || fieldStrength == null
                ? null
                : Phrase.of(margin > 0 ? "calculator.above" : "calculator.below", fieldStrength, Math.abs(margin));
    }
}
