package org.envalira.prediction;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.envalira.border.Position;
import org.envalira.input.Faults;
import org.envalira.input.Refusal;
import org.envalira.input.field.Between;
import org.envalira.input.field.Default;
import org.envalira.input.field.Pairs;
import org.envalira.terrain.GreatCircle;
import org.jspecify.annotations.Nullable;

/** A station, for what share of the time, and any points of interest as pairs of latitude and longitude. */
public record PredictionQuery(
        PredictionRequest transmitter,
        @Default("10") @Between(min = 1, max = 50) double timePercent,
        @Pairs @Nullable String points,
        Fit fit) {
    public static final int USUAL_PERCENT = 10;
    static final int MOST_POINTS = 2000;
    static final int FURTHEST_KM = 200;

    private static final String NUMBER = "(-?\\d{1,3}(?:\\.\\d+)?(?:[eE]-?\\d{1,3})?)";
    private static final Pattern PAIR = Pattern.compile(NUMBER + "-" + NUMBER);

    List<Position> positions(@Nullable Position station, Faults faults) {
        List<String> pairs = points == null ? List.of() : List.of(points.split(", ", MOST_POINTS + 1));
        if (pairs.size() > MOST_POINTS) {
            throw Refusal.tooLarge("points", "prediction.too-many-points", MOST_POINTS);
        }
        List<Position> positions = new ArrayList<>();
        for (String pair : pairs) {
            Matcher numbers = PAIR.matcher(pair);
            Position position = numbers.matches()
                    ? new Position(Double.parseDouble(numbers.group(1)), Double.parseDouble(numbers.group(2)))
                    : null;
            if (position == null || Math.abs(position.latitude()) > 90 || Math.abs(position.longitude()) > 180) {
                faults.fault("points", "prediction.not-a-point", positions.size() + 1);
                break;
            }
            if (station != null && new GreatCircle(station, position).lengthKm() > FURTHEST_KM) {
                faults.fault("points", "prediction.point-too-far", positions.size() + 1, FURTHEST_KM);
            }
            positions.add(position);
        }
        return positions;
    }
}
