package org.envalira.complaint.step;

import org.envalira.language.Coded;

/** A party's place in the chain: complainant, home administration, border, neighbour administration, named operators. */
public enum Side implements Coded {
    COMPLAINANT(0),
    HOME(1),
    NEIGHBOUR(2),
    NAMED(3);

    private final int link;

    Side(int link) {
        this.link = link;
    }

    /** Positive when the other lies further towards the named operators. */
    public int linksTo(Side other) {
        return other.link - link;
    }

    public boolean isNextTo(Side other) {
        return Math.abs(linksTo(other)) == 1;
    }

    /** The key of this side's name in a notice. To an operator, its own administration is no neighbour and no third party. */
    public String keyFor(Side reader) {
        return reader.isOperator() && isNextTo(reader) ? "notice.your-administration" : key();
    }

    public boolean isOperator() {
        return this == COMPLAINANT || this == NAMED;
    }

    public boolean isAtHome() {
        return this == COMPLAINANT || this == HOME;
    }
}
