package org.envalira.agreement;

import org.envalira.language.Phrase;
import org.envalira.radio.Technology;
import org.jspecify.annotations.Nullable;

/**
 * Another technology's threshold, set beside a carrier that has no limit. It binds nobody.
 *
 * @param margin null where no field strength can be set against it
 */
public record LimitForComparison(
        Technology technology, double limit, @Nullable Double margin) {
    public static @Nullable LimitForComparison of(
            Agreement agreement,
            Technology technology,
            String band,
            @Nullable Double bandwidthMhz,
            @Nullable Double fieldStrength) {
        return agreement
                .limitForComparison(technology, band, bandwidthMhz)
                .map(limit -> new LimitForComparison(
                        technology.predecessor().orElseThrow(),
                        limit.highest(),
                        fieldStrength == null ? null : limit.marginOf(fieldStrength)))
                .orElse(null);
    }

    public Phrase sentence() {
        return margin == null
                ? Phrase.of("beside.limit", technology, limit)
                : Phrase.of(margin > 0 ? "beside.above" : "beside.below", technology, limit, Math.abs(margin));
    }
}
