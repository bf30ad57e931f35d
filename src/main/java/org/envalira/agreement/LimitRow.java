package org.envalira.agreement;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.envalira.language.Coded;
import org.envalira.language.Phrase;
import org.envalira.radio.FieldStrength;
import org.envalira.radio.Technology;
import org.jspecify.annotations.Nullable;

/**
 * One limit, as a row of an agreement's table.
 *
 * @param depthM how far inside the neighbour its line runs; 0 is the border
 * @param dbuvm for the reference bandwidth, or for the whole carrier of a technology that has one width only
 * @param listed the figures that the text gives for other bandwidths, by MHz; the rest are scaled
 * @param article null to cite the agreement's usual one
 */
public record LimitRow(
        String band,
        List<Technology> technologies,
        int depthM,
        double dbuvm,
        Condition when,
        SortedMap<Integer, Double> listed,
        @Nullable String article) {
    /** When a row holds. */
    public enum Condition implements Coded {
        ALWAYS,
        /** Both sides use the centre frequency, and the code is not preferential for the transmitter's country. */
        CODE_CONFLICT,
        PREFERENTIAL_CHANNEL,
        OTHER_CHANNEL;

        boolean holds(boolean preferential, boolean aligned) {
            return switch (this) {
                case ALWAYS -> true;
                case CODE_CONFLICT -> aligned && !preferential;
                case PREFERENTIAL_CHANNEL -> preferential;
                case OTHER_CHANNEL -> !preferential;
            };
        }
    }

    /** A file may leave these two out. */
    public LimitRow {
        when = requireNonNullElse(when, Condition.ALWAYS);
        listed = requireNonNullElse(listed, Collections.emptySortedMap());
    }

    public boolean isFor(String bandCode, Technology technology) {
        return band.equals(bandCode) && technologies.contains(technology);
    }

    /** Empty where it has to be scaled. */
    Optional<Double> listedFor(double bandwidthMhz, int referenceMhz) {
        return bandwidthMhz == referenceMhz
                ? Optional.of(dbuvm)
                : Optional.ofNullable(bandwidthMhz % 1 == 0 ? listed.get((int) bandwidthMhz) : null);
    }

    double figureFor(double bandwidthMhz, int referenceMhz) {
        return listedFor(bandwidthMhz, referenceMhz)
                .orElseGet(() -> FieldStrength.rounded(dbuvm + 10 * Math.log10(bandwidthMhz / referenceMhz)));
    }

    /** All its figures, by bandwidth in MHz. */
    public SortedMap<Integer, Double> figures(int referenceMhz) {
        SortedMap<Integer, Double> all = new TreeMap<>(listed);
        all.put(referenceMhz, dbuvm);
        return all;
    }

    public LimitRow only(List<Technology> some) {
        return new LimitRow(band, some, depthM, dbuvm, when, listed, article);
    }

    /** Such as "at the border, in a code conflict". */
    public Phrase whereAndWhen() {
        return whereAndWhen(depthM, when);
    }

    public static Phrase whereAndWhen(int depthM, Condition when) {
        return when == Condition.ALWAYS ? lineAt(depthM) : Phrase.of("line.when", lineAt(depthM), when);
    }

    public static Phrase lineAt(int depthM) {
        return depthM == 0 ? Phrase.of("line.border") : Phrase.of("agreement.inside", depthM / 1000.0);
    }
}
