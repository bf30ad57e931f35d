package org.envalira.table;

import java.util.List;
import org.envalira.border.NationalGrid;
import org.envalira.parsing.CoordinatePair;
import org.envalira.parsing.Degrees;
import org.envalira.parsing.Numbers;

/** Tells a row of data from a row of names, before it is known what the columns hold. */
public final class DataRows {

    private static final int LONGEST_COORDINATE = 40;

    private DataRows() {}

    /** Two angles, two grid coordinates, or both in one cell. */
    public static boolean holdsPosition(Row row) {
        List<String> figures = row.values().stream().filter(Numbers::hasDigit).toList();
        return (figures.stream().filter(DataRows::isCoordinate).limit(2).count() == 2
                        || figures.stream().anyMatch(DataRows::isPair))
                && !namesPosition(row);
    }

    static boolean namesPosition(Row row) {
        return PositionNames.locate(PositionNames.in(row.values()).keySet());
    }

    private static boolean isCoordinate(String cell) {
        return cell.length() <= LONGEST_COORDINATE && isCoordinate(Degrees.parse(cell));
    }

    private static boolean isCoordinate(double value) {
        return value > NationalGrid.LEAST_METRES || (Math.abs(value) <= 180 && value != Math.rint(value));
    }

    /** A whole line that was split at the wrong mark is none. */
    private static boolean isPair(String cell) {
        return CoordinatePair.parse(cell)
                .filter(pair -> isCoordinate(pair.north()) && isCoordinate(pair.east()))
                .isPresent();
    }
}
