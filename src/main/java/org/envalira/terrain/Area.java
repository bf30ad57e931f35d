package org.envalira.terrain;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.envalira.border.Plane;
import org.envalira.border.Position;

/** A rectangle of degrees. */
public record Area(double north, double south, double west, double east) {
    public static Area around(List<Position> line, double marginM) {
        DoubleSummaryStatistics latitudes =
                line.stream().mapToDouble(Position::latitude).summaryStatistics();
        DoubleSummaryStatistics longitudes =
                line.stream().mapToDouble(Position::longitude).summaryStatistics();
        double up = marginM / Plane.metresPerDegreeNorth(latitudes.getMax());
        double aside = marginM / Plane.metresPerDegreeEast(latitudes.getMax());
        return new Area(
                latitudes.getMax() + up,
                latitudes.getMin() - up,
                longitudes.getMin() - aside,
                longitudes.getMax() + aside);
    }

    /** The squares of one degree that it touches, by the names that SRTM gives them, such as N42E001. */
    Map<String, Area> bySquare() {
        Map<String, Area> parts = new LinkedHashMap<>();
        for (int row = (int) Math.floor(south); row < north; row++) {
            for (int column = (int) Math.floor(west); column < east; column++) {
                parts.put(
                        String.format(
                                Locale.ROOT,
                                "%s%02d%s%03d",
                                row < 0 ? "S" : "N",
                                Math.abs(row),
                                column < 0 ? "W" : "E",
                                Math.abs(column)),
                        new Area(
                                Math.min(north, row + 1),
                                Math.max(south, row),
                                Math.max(west, column),
                                Math.min(east, column + 1)));
            }
        }
        return parts;
    }
}
