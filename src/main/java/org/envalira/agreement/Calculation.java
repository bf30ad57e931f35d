package org.envalira.agreement;

import java.util.ArrayList;
import java.util.List;
import org.envalira.input.Input;
import org.envalira.language.Phrase;
import org.envalira.radio.Channels;
import org.envalira.radio.FieldStrength;
import org.envalira.radio.Technology;
import org.jspecify.annotations.Nullable;

/**
 * What the agreement says of one carrier, and of one level measured from it.
 *
 * @param band null for a frequency in no known band
 * @param preferredCountry whose preference the channel (GSM) or the code is
 * @param unprotected whether the country, as a victim on this channel, cannot claim protection (article 1.2)
 * @param limit the first of the limits; null where there is none
 * @param margin above that limit; null too for a level between its two figures
 * @param limits one for each line
 */
public record Calculation(
        Technology technology,
        @Nullable Double frequencyMhz,
        @Nullable String band,
        @Nullable String preferredCountry,
        boolean unprotected,
        @Nullable Limit limit,
        @Nullable Double fieldStrength,
        @Nullable Double margin,
        List<Limit> limits,
        @Nullable LimitForComparison forComparison) {
    public static Calculation of(Input<CalculationRequest> input, Agreement agreement) {
        String country = input.valid((request, faults) -> request.check(agreement, faults));
        CalculationRequest carrier = input.valid();
        Technology technology = carrier.technology();
        int channel = carrier.channel();
        Double bandwidthMhz = technology.hasBandwidths() ? carrier.bandwidthMhz() : null;
        Double frequencyMhz = Channels.frequencyMhz(technology, channel).orElse(null);
        Band band = agreement.knownBands().ofChannel(technology, channel).orElse(null);
        boolean unpaired = band == null ? Channels.isTdd(technology, channel) : band.unpaired();
        Double field = carrier.levelDbm() == null || frequencyMhz == null
                ? null
                : FieldStrength.rounded(carrier.levelDbm()
                        + FieldStrength.overLevelDb(
                                frequencyMhz, agreement.carrierDb(technology, unpaired, bandwidthMhz)));
        if (band == null) {
            return new Calculation(technology, frequencyMhz, null, null, false, null, field, null, List.of(), null);
        }
        if (!agreement.hasLimit(technology, band.code())) {
            return new Calculation(
                    technology,
                    frequencyMhz,
                    band.code(),
                    null,
                    false,
                    null,
                    field,
                    null,
                    List.of(),
                    LimitForComparison.of(agreement, technology, band.code(), bandwidthMhz, field));
        }
        List<Limit> limits = agreement.limitsFor(
                technology,
                band.code(),
                bandwidthMhz,
                agreement.isPreferential(technology, band, channel, carrier.code(), country),
                carrier.aligned());
        Limit first = limits.isEmpty() ? null : limits.get(0);
        return new Calculation(
                technology,
                frequencyMhz,
                band.code(),
                agreement
                        .preferredCountry(technology, band, channel, carrier.code())
                        .orElse(null),
                agreement.isUnprotected(technology, channel, country),
                first,
                field,
                field == null || first == null || first.leavesOpen(field) ? null : first.marginOf(field),
                limits,
                null);
    }

    /** What the channel is. */
    public List<Phrase> carrier() {
        List<Phrase> said = new ArrayList<>();
        if (frequencyMhz != null) {
            said.add(
                    band == null
                            ? Phrase.of("carrier.at", frequencyMhz)
                            : Phrase.of("carrier.is", frequencyMhz, Band.name(band)));
        }
        if (limit == null) {
            said.add(Phrase.of("carrier.not-covered", technology));
        }
        if (preferredCountry != null) {
            said.add(Phrase.of(
                    technology.isSharedByChannel() ? "carrier.channel-of" : "carrier.code-of",
                    Phrase.of("country." + preferredCountry)));
        }
        return said;
    }

    /** Each limit, and how the level stands against it. */
    public List<Phrase> results() {
        List<Phrase> said = new ArrayList<>();
        if (fieldStrength != null) {
            said.add(Phrase.of("calculator.field", fieldStrength));
        }
        for (Limit each : limits) {
            Phrase where = LimitRow.lineAt(each.lineDepthM());
            said.add(
                    each.undecided()
                            ? Phrase.of(
                                    each.codeConflict() ? "calculator.code-unknown" : "calculator.undecided",
                                    each.highest(),
                                    each.article(),
                                    each.lowest(),
                                    where)
                            : Phrase.of("calculator.limit", each.highest(), each.article(), where));
            if (fieldStrength != null) {
                said.add(standing(each, fieldStrength));
            }
        }
        if (forComparison != null) {
            said.add(forComparison.sentence());
        }
        return said;
    }

    /** Between two figures of which either may hold, a level is neither above nor below. */
    private static Phrase standing(Limit limit, double fieldStrength) {
        double margin = limit.marginOf(fieldStrength);
        double overLowest = FieldStrength.rounded(fieldStrength - limit.lowest());
        if (!limit.undecided()) {
            return Phrase.of(
                    margin > 0 ? "calculator.above" : margin < 0 ? "calculator.below" : "calculator.equal",
                    Math.abs(margin));
        }
        if (margin > 0) {
            return Phrase.of("calculator.above-both", margin);
        }
        return limit.leavesOpen(fieldStrength)
                ? Phrase.of("calculator.between", overLowest)
                : Phrase.of("calculator.below-both", Math.abs(overLowest));
    }
}
