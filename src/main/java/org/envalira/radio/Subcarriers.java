package org.envalira.radio;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** How many subcarriers a carrier has. RSRP and SS-RSRP are the power of one, so this gives the power of the whole. */
public enum Subcarriers {
    /** 3GPP TS 36.101, table 5.6-1. */
    LTE(15, "1.4:6 3:15 5:25 10:50 15:75 20:100"),
    /** 3GPP TS 38.104, table 5.3.2-1. Logs do not give the spacing: these are the usual ones in paired and unpaired bands. */
    NR_PAIRED(15, "5:25 10:52 15:79 20:106 25:133 30:160 40:216 50:270"),
    NR_UNPAIRED(30, "5:11 10:24 15:38 20:51 25:65 30:78 40:106 50:133 60:162 70:189 80:217 90:245 100:273");

    private static final int PER_BLOCK = 12;

    /** Of a carrier that the tables lack, the share that subcarriers fill. */
    private static final double FILLED = 0.9;

    private final int spacingKhz;

    @SuppressWarnings("ImmutableEnumChecker") // It is an unmodifiable map.
    private final Map<Double, Integer> blocksByMhz;

    Subcarriers(int spacingKhz, String table) {
        this.spacingKhz = spacingKhz;
        this.blocksByMhz = Arrays.stream(table.split(" ", -1))
                .map(pair -> pair.split(":", -1))
                .collect(Collectors.toUnmodifiableMap(
                        pair -> Double.valueOf(pair[0]), pair -> Integer.valueOf(pair[1])));
    }

    /** Empty for a technology that has none. */
    public static Optional<Subcarriers> of(Technology technology, boolean unpaired) {
        return switch (technology) {
            case GSM, UMTS -> Optional.empty();
            case LTE -> Optional.of(LTE);
            case NR -> Optional.of(unpaired ? NR_UNPAIRED : NR_PAIRED);
        };
    }

    List<Double> bandwidthsMhz() {
        return blocksByMhz.keySet().stream().sorted().toList();
    }

    public Optional<Double> bandwidthOfBlocks(int blocks) {
        return blocksByMhz.entrySet().stream()
                .filter(width -> width.getValue() == blocks)
                .map(Map.Entry::getKey)
                .findFirst();
    }

    public double inCarrier(double bandwidthMhz) {
        Integer blocks = blocksByMhz.get(bandwidthMhz);
        return blocks == null ? inSlice(bandwidthMhz) : PER_BLOCK * blocks;
    }

    /** In so many MHz of a carrier whose width is unknown. */
    public double inSlice(double mhz) {
        return FILLED * mhz * 1000 / spacingKhz;
    }

    /** Whether such a carrier is usually sent by an antenna that steers its beams. */
    public boolean isBeamed() {
        return this == NR_UNPAIRED;
    }
}
