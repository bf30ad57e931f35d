package org.envalira.sitecheck.drawing;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.envalira.agreement.Agreement;
import org.envalira.border.Border;
import org.envalira.border.Plane;
import org.envalira.border.Position;
import org.envalira.terrain.Relief;

/** A map of the border as coordinates, for a page or a PDF to draw. It needs no script. */
public record BorderMap(
        int width,
        int height,
        String border,
        List<String> innerLines,
        List<Label> places,
        List<Plot.Mark> marks,
        Relief.Window window) {
    private static final int NEAR_METRES_PER_PIXEL = 30;
    private static final int FINEST_METRES_PER_PIXEL = 8;
    private static final int LETTER_WIDTH = 6;

    /** A place's name. */
    public record Label(long x, long y, String name) {}

    /** Something to mark. */
    public record Spot(Position position, String tone) {}

    private record Viewport(int width, int height, Position centre, double metresPerPixel) {
        /** Twice as fine as the map, for a sharp screen or a printer. */
        Relief.Window window() {
            double up = height * metresPerPixel / 2 / Plane.metresPerDegreeNorth(centre.latitude());
            double aside = width * metresPerPixel / 2 / Plane.metresPerDegreeEast(centre.latitude());
            return new Relief.Window(
                    centre.latitude() + up,
                    centre.latitude() - up,
                    centre.longitude() - aside,
                    centre.longitude() + aside,
                    2 * width,
                    2 * height);
        }

        Label at(Position position, String name) {
            return new Label(
                    Math.round(width / 2.0
                            + (position.longitude() - centre.longitude())
                                    * Plane.metresPerDegreeEast(centre.latitude())
                                    / metresPerPixel),
                    Math.round(height / 2.0
                            - (position.latitude() - centre.latitude())
                                    * Plane.metresPerDegreeNorth(centre.latitude())
                                    / metresPerPixel),
                    name);
        }
    }

    /** A small one, with the spot in the middle. Empty if the border is not in sight from there. */
    public static Optional<BorderMap> around(Position spot, Border border, List<Agreement.Place> places) {
        Viewport frame = new Viewport(Plot.WIDTH / 2, 180, spot, NEAR_METRES_PER_PIXEL);
        return border.distanceM(spot.latitude(), spot.longitude()) > frame.width() * NEAR_METRES_PER_PIXEL / 2.0
                ? Optional.empty()
                : Optional.of(of(frame, border, List.of(), places, List.of()));
    }

    /** As large as a plot, showing all the spots and some more positions. */
    public static BorderMap covering(
            List<Spot> spots, List<Position> also, Border border, List<Agreement.Place> places) {
        return covering(spots, also, border, List.of(), places);
    }

    public static BorderMap covering(
            List<Spot> spots,
            List<Position> also,
            Border border,
            List<List<Position>> innerLines,
            List<Agreement.Place> places) {
        List<Position> all =
                Stream.concat(spots.stream().map(Spot::position), also.stream()).toList();
        DoubleSummaryStatistics north =
                all.stream().mapToDouble(Position::latitude).summaryStatistics();
        DoubleSummaryStatistics east =
                all.stream().mapToDouble(Position::longitude).summaryStatistics();
        Position centre = new Position((north.getMin() + north.getMax()) / 2, (east.getMin() + east.getMax()) / 2);
        double scale = Math.max(
                (north.getMax() - north.getMin()) * Plane.metresPerDegreeNorth(centre.latitude()) / Plot.HEIGHT,
                (east.getMax() - east.getMin()) * Plane.metresPerDegreeEast(centre.latitude()) / Plot.WIDTH);
        return of(
                new Viewport(Plot.WIDTH, Plot.HEIGHT, centre, Math.max(FINEST_METRES_PER_PIXEL, 1.2 * scale)),
                border,
                innerLines,
                places,
                spots);
    }

    private static String points(Viewport frame, List<Position> line) {
        return line.stream()
                .map(vertex -> frame.at(vertex, ""))
                .map(point -> point.x() + "," + point.y())
                .distinct()
                .collect(Collectors.joining(" "));
    }

    private static BorderMap of(
            Viewport frame,
            Border border,
            List<List<Position>> innerLines,
            List<Agreement.Place> places,
            List<Spot> spots) {
        List<Label> labels = new ArrayList<>();
        places.stream()
                .map(town -> frame.at(new Position(town.latitude(), town.longitude()), town.name()))
                .filter(label -> label.x() > 10
                        && label.x()
                                < frame.width() - LETTER_WIDTH * label.name().length()
                        && label.y() > 18
                        && label.y() < frame.height() - 6)
                .forEach(label -> {
                    if (labels.stream()
                            .noneMatch(other ->
                                    Math.abs(other.y() - label.y()) < 14 && Math.abs(other.x() - label.x()) < 100)) {
                        labels.add(label);
                    }
                });
        return new BorderMap(
                frame.width(),
                frame.height(),
                points(frame, border.line()),
                innerLines.stream().map(line -> points(frame, line)).toList(),
                labels,
                spots.stream()
                        .map(spot -> {
                            Label point = frame.at(spot.position(), "");
                            return new Plot.Mark((double) point.x(), (double) point.y(), spot.tone());
                        })
                        .toList(),
                frame.window());
    }
}
