package org.envalira.table;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.envalira.input.Form;
import org.jspecify.annotations.Nullable;

/** What a column's name says of a position, in every kind of table. */
public final class PositionNames {
    public static final String LATITUDE = "latitude";
    public static final String LONGITUDE = "longitude";

    /** Both coordinates in one cell. */
    public static final String POSITION = "position";

    public static final String X = "x";
    public static final String Y = "y";

    private static final int LONGEST_KEY = 40;
    private static final String FILLER =
            "(?:gps|gnss|all|wgs84|wgs|dd|dms|decimale?s?|dec|cor|nb|cd|coordinates?|coordonnees?|coordenad(?:a|es)|coord|geo|position|pos|en|in|de|du|ue){0,3}";
    private static final String AXIS = "(?:(lat|latitude?)|lon|lng|long|longitude?)";
    private static final Pattern ANGLE = Pattern.compile(FILLER + AXIS + FILLER);
    static final Pattern DEGREES = part("degrees?|degres?|graus|deg|dg|d");
    private static final Pattern GRID = Pattern.compile(FILLER
            + "(?:l93|lambert93|lambert)?(?:(x|easting)|y|northing)(?:l93|lambert93|lambert|lamb93|rgf93|2154|m)?"
            + FILLER);
    private static final Pattern PAIR = Pattern.compile(
            "(?:geo|gps)?(?:coordinates|coordonnees|coordenades|coords?|position|posicio|location|localisation|gps|point|point2d|geom|geometry|wkt|latlon|latlng|latlong|latitudelongitude)(?:gps|geo|geographiques|wgs84)?");

    static final Pattern MINUTES = part("minutes?|minuts|min|mn|m");
    static final Pattern SECONDS = part("seconde?s?|segons|sec|sc|s");
    static final Pattern HEMISPHERE = part("ns|ew|eo|hemisphere|hem|ref|dir|direction");

    /** A field, and how sure the name is: lower is preferred. */
    public record Named(String field, int rank) {}

    private PositionNames() {}

    private static Pattern part(String words) {
        return Pattern.compile(
                FILLER + "(?:(?:" + words + ")" + FILLER + AXIS + "|" + AXIS + FILLER + "(?:" + words + "))");
    }

    public static Optional<Named> of(String name) {
        if (name.length() > Form.LINE
                || Stream.of(MINUTES, SECONDS, HEMISPHERE).anyMatch(part -> axisOf(part, name) != null)) {
            return Optional.empty();
        }
        String key = ColumnNames.key(name);
        String ofDegrees = axisOf(DEGREES, name);
        Matcher angle = ANGLE.matcher(key);
        Matcher grid = GRID.matcher(key);
        // Degrees may be only the whole ones, so a column that has the whole angle comes first.
        if (ofDegrees != null) {
            return Optional.of(new Named(ofDegrees, 2 * LONGEST_KEY));
        }
        if (angle.matches()) {
            return Optional.of(new Named(angle.group(1) != null ? LATITUDE : LONGITUDE, key.matches(AXIS) ? 0 : 1));
        }
        if (grid.matches()) {
            return Optional.of(new Named(grid.group(1) != null ? X : Y, 0));
        }
        return PAIR.matcher(key).matches()
                ? Optional.of(new Named(POSITION, key.startsWith("coord") ? 0 : 1))
                : Optional.empty();
    }

    /** The latitude or the longitude, if the name is that of this part of it. Brackets count here: "Latitude (min)". */
    static @Nullable String axisOf(Pattern part, String name) {
        Matcher found =
                part.matcher(name.length() > LONGEST_KEY ? "" : ColumnNames.key(name.replaceAll("[()\\[\\]]", " ")));
        return !found.matches() ? null : found.group(1) != null || found.group(2) != null ? LATITUDE : LONGITUDE;
    }

    /** The best column for each field. One cell for both coordinates is taken only where there are no two columns of degrees. */
    public static Map<String, Integer> in(List<String> names) {
        Map<String, Integer> columns = new LinkedHashMap<>();
        IntStream.range(0, names.size())
                .boxed()
                .flatMap(column -> of(names.get(column)).map(named -> Map.entry(column, named)).stream())
                .sorted(Comparator.comparing(found -> found.getValue().rank()))
                .forEach(found -> columns.putIfAbsent(found.getValue().field(), found.getKey()));
        if (columns.keySet().containsAll(List.of(LATITUDE, LONGITUDE))
                || columns.keySet().containsAll(List.of(X, Y))) {
            columns.remove(POSITION);
        }
        return columns;
    }

    /** Whether these fields are enough for a position. */
    public static boolean locate(Set<String> fields) {
        return fields.containsAll(List.of(LATITUDE, LONGITUDE))
                || fields.contains(POSITION)
                || fields.containsAll(List.of(X, Y));
    }
}
