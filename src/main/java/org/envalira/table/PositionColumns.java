package org.envalira.table;

import static org.envalira.table.ColumnChoices.NONE;
import static org.envalira.table.PositionNames.LATITUDE;
import static org.envalira.table.PositionNames.LONGITUDE;
import static org.envalira.table.PositionNames.POSITION;
import static org.envalira.table.PositionNames.X;
import static org.envalira.table.PositionNames.Y;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.envalira.border.NationalGrid;
import org.envalira.border.Position;
import org.envalira.parsing.CoordinatePair;
import org.envalira.parsing.Degrees;
import org.envalira.parsing.Numbers;

/** Reads each row's position: from a latitude and a longitude, else from X and Y, else from one cell. */
public final class PositionColumns {
    /** Of a row that has none. */
    public static final Position NOWHERE = new Position(Double.NaN, Double.NaN);

    /** An angle's columns. Only the degrees are sure to have one. */
    private record Angle(int degrees, int minutes, int seconds, int hemisphere) {
        double in(Row row) {
            double angle = Degrees.parse(row.get(degrees));
            if (minutes != NONE && angle == Math.rint(angle)) {
                double minute = row.get(minutes).isEmpty() ? 0 : Numbers.parse(row.get(minutes));
                double second = row.get(seconds).isEmpty() ? 0 : Numbers.parse(row.get(seconds));
                angle = minute >= 0 && minute <= 60 && second >= 0 && second <= 60
                        ? angle + Math.copySign(minute / 60 + second / 3600, angle)
                        : Double.NaN;
            }
            return hemisphere != NONE && row.get(hemisphere).matches("(?i)[swo].*") ? -Math.abs(angle) : angle;
        }
    }

    private final NationalGrid grid;
    private final Function<Row, Position> reading;
    private final Set<Integer> used = new HashSet<>();

    /** The columns are by the fields of {@link PositionNames}. */
    public PositionColumns(List<String> names, Map<String, Integer> columns, NationalGrid grid) {
        this.grid = grid;
        ToIntFunction<String> use = field -> {
            used.add(columns.getOrDefault(field, NONE));
            return columns.getOrDefault(field, NONE);
        };
        if (columns.containsKey(LATITUDE) && columns.containsKey(LONGITUDE)) {
            Angle latitude = angle(names, LATITUDE, use.applyAsInt(LATITUDE));
            Angle longitude = angle(names, LONGITUDE, use.applyAsInt(LONGITUDE));
            reading = row -> placed(latitude.in(row), longitude.in(row));
        } else if (columns.containsKey(X) && columns.containsKey(Y)) {
            int x = use.applyAsInt(X);
            int y = use.applyAsInt(Y);
            reading = row -> ofGrid(row.get(x), row.get(y));
        } else {
            int both = use.applyAsInt(POSITION);
            reading = row -> CoordinatePair.parse(row.get(both))
                    .map(pair -> placed(pair.north(), pair.east()))
                    .orElse(NOWHERE);
        }
    }

    /** Beside a column with the whole angle, minutes and seconds belong to another column of degrees. */
    private Angle angle(List<String> names, String axis, int degrees) {
        List<Integer> rivals = IntStream.range(0, names.size())
                .boxed()
                .filter(column -> PositionNames.of(names.get(column))
                        .filter(named -> named.field().equals(axis))
                        .isPresent())
                .toList();
        boolean split = rivals.size() <= 1 || PositionNames.axisOf(PositionNames.DEGREES, names.get(degrees)) != null;
        int[] parts = Stream.of(PositionNames.MINUTES, PositionNames.SECONDS, PositionNames.HEMISPHERE)
                .mapToInt(part -> IntStream.range(0, split ? names.size() : 0)
                        .filter(column -> axis.equals(PositionNames.axisOf(part, names.get(column))))
                        .findFirst()
                        .orElse(NONE))
                .toArray();
        Arrays.stream(parts).forEach(used::add);
        return new Angle(degrees, parts[0], parts[1], parts[2]);
    }

    /** With Y in metres, an X of 529,734 is in metres too. */
    private Position ofGrid(String x, String y) {
        double north = Numbers.parse(y);
        double grouped = north > 90 ? Numbers.grouped(x) : Double.NaN;
        return placed(north, Double.isNaN(grouped) ? Numbers.parse(x) : grouped);
    }

    /** Lists put degrees under X and Y, and metres under latitude and longitude. */
    private Position placed(double north, double east) {
        return north > NationalGrid.LEAST_METRES && east > NationalGrid.LEAST_METRES
                ? grid.unproject(east, north).orElse(NOWHERE)
                : new Position(north, east);
    }

    /** Its coordinates are NaN, or out of range, where the row has none. */
    public Position in(Row row) {
        return reading.apply(row);
    }

    public boolean uses(int column) {
        return used.contains(column);
    }
}
