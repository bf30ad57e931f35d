package org.envalira.sitecheck.station;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.envalira.parsing.Numbers;
import org.envalira.radio.Technology;
import org.envalira.sitecheck.format.CarrierNames;
import org.envalira.table.Guess;
import org.envalira.table.PositionNames;
import org.envalira.table.guess.ColumnValues;
import org.envalira.table.guess.Guesses;
import org.envalira.table.guess.LookAlikes;
import org.envalira.table.guess.PositionGuesses;
import org.envalira.table.list.ListGuesser;

/** Finds the columns of a list of stations that no known name explains. */
record StationGuesses(PositionGuesses positions) implements ListGuesser {
    private static final Pattern AZIMUTH = Pattern.compile(
            "\\p{L}*azim\\p{L}*|acimut|azi?|dir|\\p{L}*richtung|orient\\p{L}*|direcc?i\\p{L}*|direzione|heading|bearing");
    private static final Pattern HEIGHT =
            Pattern.compile("\\p{L}*(height|hoe?he)|hauteur|alcada|altura|altezza|hgt|agl");
    private static final Pattern NOT_OF_THE_ANTENNA =
            Pattern.compile("ground|terrain|sea|a?msl|asl|ngf|building|beam\\p{L}*|width|bw|length");
    private static final Pattern SITE =
            Pattern.compile("site|sitio|sito|standort\\p{L}*|emplazamiento|name|nom|nombre|nome");
    private static final int SECTOR_APART_DEG = 40;

    @Override
    public void complete(Guesses guesses, Map<String, Integer> columns) {
        // A table of antennas takes its positions from one of supports.
        if (!PositionNames.locate(columns.keySet()) && !columns.containsKey(StationColumns.SUPPORT)) {
            columns.putAll(positions.find(guesses, columns, true));
        }
        byName(guesses, columns, "azimuthDeg", values -> values.hasWord(AZIMUTH) && isAngle(values));
        byName(
                guesses,
                columns,
                "heightM",
                values -> values.hasWord(HEIGHT) && values.mostNumbers(metres -> metres > 0 && metres <= 150));
        byName(
                guesses,
                columns,
                "site",
                values -> values.hasWord(SITE)
                        && !columns.containsKey(StationColumns.SUPPORT)
                        && values.mostTexts(text -> Double.isNaN(Numbers.parse(text))));
        guesses.unexplained()
                .forEach(values -> CarrierNames.fieldOf(values)
                        .filter(field -> lacks(columns, mainOf(field)))
                        .ifPresent(field ->
                                columns.put(field, guesses.make(mainOf(field), values, Guess.Clue.PART_OF_NAME))));
        if (lacks(columns, "azimuthDeg")) {
            azimuth(guesses, columns);
        }
        if (lacks(columns, "channel")) {
            nameless(guesses).filter(CarrierNames::mayBeChannel).forEach(values -> guesses.suspect("channel", values));
        }
        if (lacks(columns, "code") && !lacks(columns, "channel")) {
            nameless(guesses)
                    .filter(values -> values.mostWhole(code -> code <= Technology.HIGHEST_CODE)
                            && values.distinct() * 2 > values.rows()
                            && values.numbers().anyMatch(code -> code > values.rows()))
                    .forEach(values -> guesses.suspect("code", values));
        }
    }

    private static String mainOf(String field) {
        return field.split("\\.", 2)[0];
    }

    private static boolean lacks(Map<String, Integer> columns, String field) {
        return columns.keySet().stream().noneMatch(known -> mainOf(known).equals(field));
    }

    private static Stream<ColumnValues> nameless(Guesses guesses) {
        return guesses.unexplained()
                .filter(values -> !LookAlikes.isOtherQuantity(values) && !values.hasWord(NOT_OF_THE_ANTENNA));
    }

    private static void byName(
            Guesses guesses, Map<String, Integer> columns, String field, Predicate<ColumnValues> test) {
        if (lacks(columns, field)) {
            guesses.unexplained()
                    .filter(values -> !values.hasWord(NOT_OF_THE_ANTENNA) && test.test(values))
                    .findFirst()
                    .ifPresent(values -> columns.put(field, guesses.make(field, values, Guess.Clue.PART_OF_NAME)));
        }
    }

    private static boolean isAngle(ColumnValues values) {
        return values.mostNumbers(degrees -> degrees >= 0 && degrees <= 360);
    }

    /** Azimuths go round the compass, in round figures, and the sectors of a site point well apart. */
    private static void azimuth(Guesses guesses, Map<String, Integer> columns) {
        List<ColumnValues> fitting = nameless(guesses)
                .filter(values -> isAngle(values)
                        && values.distinct() > 1
                        && values.numbers().anyMatch(degrees -> degrees > 120)
                        && values.steps().anyMatch(step -> step >= SECTOR_APART_DEG))
                .toList();
        List<ColumnValues> likely = fitting.stream()
                .filter(values -> values.mostWhole(degrees -> degrees % 5 == 0) && values.distinct() > 2)
                .toList();
        if (likely.size() == 1) {
            columns.put("azimuthDeg", guesses.make("azimuthDeg", likely.get(0), Guess.Clue.SECTORS));
        } else {
            fitting.forEach(values -> guesses.suspect("azimuthDeg", values));
        }
    }
}
