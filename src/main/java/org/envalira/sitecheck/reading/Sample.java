package org.envalira.sitecheck.reading;

import org.envalira.radio.Network;
import org.envalira.radio.Technology;
import org.jspecify.annotations.Nullable;

/** A would-be reading, as a format found it. A format fills one of these over and over, so that a row allocates little. */
public final class Sample {
    public static final long NO_TIME = Long.MIN_VALUE;
    public static final int UNKNOWN = -1;

    public long epochMillis = NO_TIME;

    /** Whether the time is on a day that nobody gave. */
    public boolean dayGuessed;

    public double latitude = Double.NaN;
    public double longitude = Double.NaN;
    public double accuracyM = Double.NaN;
    public boolean networkFix;

    /** Whether the file says that the receiver had no fix, so that the position is the last one known. */
    public boolean fixLost;

    /** In seconds; NaN where the file does not say. */
    public double fixAgeS = Double.NaN;

    /** Whether the file gives a speed, and more than that of someone standing. */
    public boolean moving;

    public @Nullable Technology technology;
    public int channel = UNKNOWN;
    public double frequencyMhz = Double.NaN;
    public int code = UNKNOWN;
    public @Nullable Network network;

    /** Its identity within its network. */
    public long cellId = UNKNOWN;

    public double bandwidthMhz = Double.NaN;

    /** In dBµV/m if it is a field strength, else RxLev, RSCP or RSRP in dBm. */
    public double level = Double.NaN;

    public boolean fieldStrength;
    public boolean serving = true;

    public boolean hasPosition() {
        return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 && (latitude != 0 || longitude != 0);
    }
}
