package org.envalira.radio;

import java.util.Optional;
import org.envalira.language.Coded;
import org.envalira.language.Folding;

/** A generation of mobile network. */
public enum Technology implements Coded {
    GSM(77),
    UMTS(511),
    LTE(503),
    NR(1007);

    public static final int HIGHEST_CODE = 1007;

    private final int highestCode;

    Technology(int highestCode) {
        this.highestCode = highestCode;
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
}
