package org.envalira.sitecheck;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.envalira.agreement.Agreement;
import org.envalira.border.Border;
import org.envalira.border.Plane;
import org.envalira.border.Position;

/** A small map of the border round one spot, as coordinates for a template to draw as SVG. It needs no script. */
public record Sketch(String border, List<Label> places) {
    private static final int WIDTH = 320;
    private static final int HEIGHT = 180;
    private static final int METRES_PER_PIXEL = 30;

    /** A place's name. */
    public record Label(long x, long y, String name) {}

    /** The spot is in the middle. Empty if the border is not in sight from there. */
    public static Optional<Sketch> around(Position spot, Border border, List<Agreement.Place> places) {
        double east = Plane.metresPerDegreeEast(spot.latitude()) / METRES_PER_PIXEL;
        double north = Plane.metresPerDegreeNorth(spot.latitude()) / METRES_PER_PIXEL;
        BiFunction<Position, String, Label> place = (position, name) -> new Label(
                Math.round(WIDTH / 2.0 + (position.longitude() - spot.longitude()) * east),
                Math.round(HEIGHT / 2.0 - (position.latitude() - spot.latitude()) * north),
                name);
        if (border.distanceM(spot.latitude(), spot.longitude()) > WIDTH * METRES_PER_PIXEL / 2.0) {
            return Optional.empty();
        }
        String line = border.line().stream()
                .map(vertex -> place.apply(vertex, ""))
                .map(point -> point.x() + "," + point.y())
                .distinct()
                .collect(Collectors.joining(" "));
        List<Label> labels = new ArrayList<>();
        places.stream()
                .map(town -> place.apply(new Position(town.latitude(), town.longitude()), town.name()))
                .filter(label -> label.x() > 10 && label.x() < WIDTH - 90 && label.y() > 14 && label.y() < HEIGHT - 6)
                .forEach(label -> {
                    if (labels.stream()
                            .noneMatch(other ->
                                    Math.abs(other.y() - label.y()) < 14 && Math.abs(other.x() - label.x()) < 100)) {
                        labels.add(label);
                    }
                });
        return Optional.of(new Sketch(line, labels));
    }
}
