package org.envalira.radio;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.envalira.language.Coded;
import org.envalira.language.Folding;
import org.jspecify.annotations.Nullable;

/** A generation of mobile network. */
public enum Technology implements Coded {
    GSM(77, true, 0, List.of()),
    UMTS(511, false, 0, List.of()),
    LTE(503, false, 20, Subcarriers.LTE.bandwidthsMhz()),
    NR(1007, false, 400, Subcarriers.NR_UNPAIRED.bandwidthsMhz());

    public static final int HIGHEST_CODE = 1007;

    private static final double NARROWEST_NR_MHZ = 5;

    private final int highestCode;

    private final boolean sharedByChannel;
    private final int widestMhz;

    @SuppressWarnings("ImmutableEnumChecker") // It is an unmodifiable list.
    private final List<Double> bandwidthsMhz;

    Technology(int highestCode, boolean sharedByChannel, int widestMhz, List<Double> bandwidthsMhz) {
        this.widestMhz = widestMhz;
        this.highestCode = highestCode;
        this.sharedByChannel = sharedByChannel;
        this.bandwidthsMhz = bandwidthsMhz;
    }

    /** Whether two sides keep apart by sharing out its channels. Otherwise they use the same channels, and share out the codes. */
    public boolean isSharedByChannel() {
        return sharedByChannel;
    }

    /** Whether its carriers come in several widths, so that a limit depends on the bandwidth. */
    public boolean hasBandwidths() {
        return !bandwidthsMhz.isEmpty();
    }

    /** In any band, millimetre waves included. */
    public int widestMhz() {
        return widestMhz;
    }

    public boolean hasBandwidth(double mhz) {
        return bandwidthsMhz.contains(mhz);
    }

    /** Of all technologies, in rising order. */
    public static List<Double> allBandwidthsMhz() {
        return Arrays.stream(values())
                .flatMap(technology -> technology.bandwidthsMhz.stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** The generation before it, if their carriers are alike enough for one's limit to be set beside the other. */
    public Optional<Technology> predecessor() {
        return Arrays.stream(values())
                .filter(other -> other.hasBandwidths() && other.compareTo(this) < 0)
                .reduce((older, newer) -> newer);
    }

    /** Of the BSIC (which tools write in decimal or as two octal digits), the scrambling code or the PCI. */
    public int highestCode() {
        return highestCode;
    }

    /** Reads the names that tools and people use: 4G, LTE-A, WCDMA, HSPA+, EDGE. */
    public static Optional<Technology> named(String name) {
        String word = Folding.fold(name).replaceAll("[^a-z0-9]", "");
        if (word.matches("(2g|gsm|gprs|edge|egprs|egsm|dcs|geran).*")) {
            return Optional.of(GSM);
        }
        if (word.matches("(3g|35g|umts|wcdma|hspa|hsdpa|hsupa|dchs|utra|tdscdma).*")) {
            return Optional.of(UMTS);
        }
        if (word.matches("(4g|lte|eutra).*")) {
            return Optional.of(LTE);
        }
        return word.matches("(5g|nr).*") ? Optional.of(NR) : Optional.empty();
    }

    /**
     * Whether two frequencies can be those of one carrier. An NR log gives that of the SS block, which may lie anywhere in it.
     *
     * @param bandwidthMhz null if unknown, and then taken for the narrowest
     */
    public boolean isOneCarrier(double oneMhz, double otherMhz, @Nullable Double bandwidthMhz) {
        return this == NR
                ? Math.abs(oneMhz - otherMhz) <= (bandwidthMhz == null ? NARROWEST_NR_MHZ : bandwidthMhz) / 2
                : oneMhz == otherMhz;
    }
}
