package org.envalira.radio;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** From a level at a receiver's input, in dBm, to a field strength in dBµV/m. */
public final class FieldStrength {

    /** For an isotropic antenna and 50 ohms. */
    public static final double DBM_TO_DBUVM = 77.2;

    private static final Map<Double, Integer> LTE_BLOCKS =
            Map.of(1.4, 6, 3.0, 15, 5.0, 25, 10.0, 50, 15.0, 75, 20.0, 100);
    private static final int SUBCARRIERS_PER_BLOCK = 12;

    private static final int BLOCKS_PER_MHZ = 5;

    private FieldStrength() {}

    public static double frequencyTermDb(double frequencyMhz) {
        return 20 * Math.log10(frequencyMhz);
    }

    /**
     * What is added to a level in dBm to give dBµV/m, for an antenna with no gain and no cable.
     *
     * @param carrierDb from what the receiver reports to the whole carrier
     */
    public static double overLevelDb(double frequencyMhz, double carrierDb) {
        return DBM_TO_DBUVM + frequencyTermDb(frequencyMhz) + carrierDb;
    }

    public static List<Double> lteBandwidthsMhz() {
        return LTE_BLOCKS.keySet().stream().sorted().toList();
    }

    public static boolean isLteBandwidth(double bandwidthMhz) {
        return LTE_BLOCKS.containsKey(bandwidthMhz);
    }

    public static Optional<Double> lteBandwidthOfBlocks(int blocks) {
        return LTE_BLOCKS.entrySet().stream()
                .filter(width -> width.getValue() == blocks)
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** RSRP is the power of one subcarrier: this is what the whole carrier adds to it. */
    public static double lteCarrierOverRsrpDb(double bandwidthMhz) {
        return 10
                * Math.log10(SUBCARRIERS_PER_BLOCK
                        * (isLteBandwidth(bandwidthMhz)
                                ? (double) requireNonNull(LTE_BLOCKS.get(bandwidthMhz))
                                : BLOCKS_PER_MHZ * bandwidthMhz));
    }

    /** Half up, to a tenth. Binary noise is cut off first, or 62.05 would go down. */
    public static double rounded(double decibels) {
        return BigDecimal.valueOf(decibels)
                .setScale(8, RoundingMode.HALF_UP)
                .setScale(1, RoundingMode.HALF_UP)
                .doubleValue();
    }
}
