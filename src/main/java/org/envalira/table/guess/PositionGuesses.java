package org.envalira.table.guess;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.envalira.border.Border;
import org.envalira.border.NationalGrid;
import org.envalira.border.Position;
import org.envalira.parsing.CoordinatePair;
import org.envalira.parsing.Degrees;
import org.envalira.table.Guess;
import org.envalira.table.PositionColumns;
import org.envalira.table.PositionNames;

/** Finds a position under unknown names: two columns whose values lie close together, best of all at the border. */
public record PositionGuesses(Border border, NationalGrid grid) {
    private static final Pattern NORTH = Pattern.compile(
            "\\p{L}*lat(itud(e|ine|ud)?)?|breite\\p{L}*|breedte\\p{L}*|szerokosc|широта|.*纬度|.*緯度|enlem");
    private static final Pattern EAST = Pattern.compile(
            "\\p{L}*(lon|lng|long|longitud(e|ine)?)|la?e?nge\\p{L}*|lengte\\p{L}*|dlugosc|долгота|.*经度|.*経度|.*經度|boylam");
    private static final Pattern OF_A_MAST =
            Pattern.compile("site|tower|mast|bs|bts|[eg]nb|[eg]nodeb|cell|station|antenna|target|origin|home");
    private static final int MOST_CANDIDATES = 20;
    private static final double WIDEST_DEGREES = 3;

    private record Pair(ColumnValues north, ColumnValues east, int score, Guess.Clue clue) {}

    /**
     * Gives the fields of {@link PositionNames}, or none.
     *
     * @param ofMasts whether a mast's position is the one wanted, and not the receiver's
     */
    public Map<String, Integer> find(Guesses guesses, Map<String, Integer> known, boolean ofMasts) {
        List<ColumnValues> candidates = Stream.concat(
                        Stream.of(PositionNames.LATITUDE, PositionNames.LONGITUDE)
                                .filter(known::containsKey)
                                .map(field -> guesses.at(known.getOrDefault(field, 0))),
                        guesses.unexplained().filter(column -> ofMasts || !column.hasWord(OF_A_MAST)))
                .filter(column -> isAngle(column) || isMetres(column))
                .limit(MOST_CANDIDATES)
                .toList();
        Pair best = candidates.stream()
                .flatMap(north -> candidates.stream()
                        .filter(east -> east.position() != north.position()
                                && known.getOrDefault(PositionNames.LATITUDE, north.position()) == north.position()
                                && known.getOrDefault(PositionNames.LONGITUDE, east.position()) == east.position())
                        .flatMap(east -> pair(north, east).stream()))
                .reduce((one, other) -> other.score() > one.score() ? other : one)
                .orElse(null);
        if (best == null) {
            return guesses.unexplained()
                    .filter(column -> (ofMasts || !column.hasWord(OF_A_MAST)) && column.mostTexts(this::isPairAtBorder))
                    .findFirst()
                    .map(both -> Map.of(
                            PositionNames.POSITION,
                            guesses.make(PositionNames.POSITION, both, Guess.Clue.AT_THE_BORDER)))
                    .orElse(Map.of());
        }
        Map<String, Integer> found = new LinkedHashMap<>();
        for (Map.Entry<String, ColumnValues> axis : List.of(
                Map.entry(PositionNames.LATITUDE, best.north()), Map.entry(PositionNames.LONGITUDE, best.east()))) {
            if (!known.containsKey(axis.getKey())) {
                found.put(axis.getKey(), guesses.make(axis.getKey(), axis.getValue(), best.clue()));
            }
        }
        return found;
    }

    private Optional<Pair> pair(ColumnValues north, ColumnValues east) {
        if (isMetres(north) != isMetres(east) || north.hasWord(EAST) || east.hasWord(NORTH)) {
            return Optional.empty();
        }
        Position middle = isMetres(north)
                ? grid.unproject(east.median(), north.median()).orElse(PositionColumns.NOWHERE)
                : new Position(degrees(north), degrees(east));
        boolean placed = Math.abs(middle.latitude()) <= 90;
        boolean near = placed && border.isNear(middle.latitude(), middle.longitude());
        int named = (north.hasWord(NORTH) ? 1 : 0) + (east.hasWord(EAST) ? 1 : 0);
        boolean beside = Math.abs(north.position() - east.position()) == 1;
        boolean moves = north.distinct() > 1 && east.distinct() > 1;
        // Far from the border, and with no name to go by, only the finest of neighbouring columns are believed.
        boolean likely = near
                || (placed && !isMetres(north) && (named == 2 || (beside && moves && isTrack(north) && isTrack(east))));
        int score = (near ? 8 : 0) + 4 * named + (moves ? 2 : 0) + (beside ? 1 : 0);
        return likely
                ? Optional.of(new Pair(
                        north,
                        east,
                        score,
                        near
                                ? Guess.Clue.AT_THE_BORDER
                                : named == 2 ? Guess.Clue.PART_OF_NAME : Guess.Clue.CLOSE_TOGETHER))
                : Optional.empty();
    }

    private static double degrees(ColumnValues column) {
        double[] all = column.texts().stream()
                .mapToDouble(Degrees::parse)
                .filter(angle -> !Double.isNaN(angle))
                .sorted()
                .toArray();
        return all.length == 0 ? Double.NaN : all[all.length / 2];
    }

    private static boolean isAngle(ColumnValues column) {
        double middle = degrees(column);
        boolean named = column.hasWord(NORTH) || column.hasWord(EAST);
        return Math.abs(middle) <= 180
                && column.mostTexts(text -> Math.abs(Degrees.parse(text) - middle) <= (named ? 180 : WIDEST_DEGREES))
                && column.texts().stream().anyMatch(text -> text.matches(".*([.,]\\d{3}|°).*"));
    }

    private static boolean isTrack(ColumnValues column) {
        return Math.abs(column.median()) > 1
                && column.mostTexts(text -> text.matches("-?\\d+[.,]\\d{4,}"))
                && column.steps().allMatch(step -> step < 0.02);
    }

    private static boolean isMetres(ColumnValues column) {
        return column.mostNumbers(metres -> metres > NationalGrid.LEAST_METRES && metres < 1e7);
    }

    private boolean isPairAtBorder(String text) {
        return CoordinatePair.parse(text)
                .filter(pair -> Math.abs(pair.north()) <= 90
                        && Math.abs(pair.east()) <= 180
                        && border.isNear(pair.north(), pair.east()))
                .isPresent();
    }
}
