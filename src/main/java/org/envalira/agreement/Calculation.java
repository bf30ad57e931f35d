package org.envalira.agreement;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.envalira.input.Form;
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
    public static Calculation of(Form form, Agreement agreement) {
        Technology technology = form.choice("technology", List.of(Technology.GSM, Technology.UMTS, Technology.LTE));
        form.require("channel", "country");
        int channel = requireNonNullElse(RadioFields.channel(form, technology), 0);
        Integer code = RadioFields.code(form, technology);
        String country = requireNonNullElse(form.oneOf("country", agreement.countryCodes()), "");
        Double typedMhz = RadioFields.lteBandwidthMhz(form);
        double bandwidthMhz =
                technology == Technology.LTE && typedMhz != null ? typedMhz : agreement.referenceBandwidthMhz();
        Double levelDbm = form.number(
                "levelDbm",
                agreement.conventions().weakestLevelDbm(),
                agreement.conventions().strongestLevelDbm());
        form.check();
        Double frequencyMhz = Channels.frequencyMhz(technology, channel).orElse(null);
        Band band = agreement.bandOfChannel(technology, channel).orElse(null);
        if (band == null || frequencyMhz == null) {
            return new Calculation(technology, frequencyMhz, null, null, false, null, null, null);
        }
        Limit limit = agreement.limit(technology, band, channel, bandwidthMhz, country);
        Double field = levelDbm == null
                ? null
                : FieldStrength.rounded(levelDbm
                        + FieldStrength.DBM_TO_DBUVM
                        + FieldStrength.frequencyTermDb(frequencyMhz)
                        + agreement.conventions().carrierDb(technology, bandwidthMhz));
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
}
