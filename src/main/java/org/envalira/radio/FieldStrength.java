package org.envalira.radio;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** From a level at a receiver's input, in dBm, to a field strength in dBµV/m. */
public final class FieldStrength {

    /** For an isotropic antenna and 50 ohms. */
    public static final double DBM_TO_DBUVM = 77.2;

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

    /** Half up, to a tenth. Binary noise is cut off first, or 62.05 would go down. */
    public static double rounded(double decibels) {
        return BigDecimal.valueOf(decibels)
                .setScale(8, RoundingMode.HALF_UP)
                .setScale(1, RoundingMode.HALF_UP)
                .doubleValue();
    }
}
