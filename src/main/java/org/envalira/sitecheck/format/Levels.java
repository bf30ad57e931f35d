package org.envalira.sitecheck.format;

import org.envalira.parsing.Numbers;

/** The units that levels come in, spelled as {@link Vocabulary#unitOf} gives them. */
final class Levels {
    private Levels() {}

    static String unitIn(String cell) {
        return Numbers.unitOf(cell).replace('μ', 'u').replace("/", "");
    }

    static boolean isOfField(String unit) {
        return unit.endsWith("vm") || unit.equals("dbum");
    }

    static boolean isOfPower(String unit) {
        return unit.equals("dbm") || unit.equals("dbw");
    }

    /** A field strength in dBµV/m, a power in dBm. */
    static double inUsualUnit(double level, String unit) {
        return switch (unit) {
            case "dbw" -> level + 30;
            case "dbmvm" -> level + 60;
            case "dbvm" -> level + 120;
            case "uvm" -> 20 * Math.log10(level);
            case "mvm" -> 20 * Math.log10(level) + 60;
            case "vm" -> 20 * Math.log10(level) + 120;
            default -> level;
        };
    }
}
