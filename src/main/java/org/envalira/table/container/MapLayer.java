package org.envalira.table.container;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.envalira.input.Form;
import org.envalira.parsing.Numbers;
import org.envalira.parsing.Texts;
import org.envalira.table.Row;
import org.envalira.table.Sheet;
import org.envalira.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * The points of a KML or GeoJSON file as a table, with a column for each property. Any point can bring a new property, so the
 * header is known only at the end: until then the rows are kept, deflated.
 */
final class MapLayer {
    static final int MOST_MEGABYTES = 60;

    /** About 200 m. */
    private static final double WIDEST_MARK_DEGREES = 0.002;

    private static final long MOST_SHAPES_TO_A_POINT = 10;

    /** What {@link DataOutputStream#writeUTF} is sure to take. */
    private static final int LONGEST_VALUE = 20_000;

    private final String name;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final Set<String> otherShapes = new TreeSet<>();
    private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
    private final Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    private final DataOutputStream rows =
            new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(packed, deflater)));
    private final Allowance memory;
    private final CRC32 checksum = new CRC32();
    private int points;

    /** The small lines and areas, each as its centre. They stand for points in a map that has next to none. */
    private @Nullable MapLayer marks;

    private Feature lastMark = new Feature();

    /** One feature, as it is being read. */
    static final class Feature {
        private final Map<String, String> properties = new LinkedHashMap<>();
        private final List<String> coordinates = new ArrayList<>();
        private final DoubleSummaryStatistics east = new DoubleSummaryStatistics();
        private final DoubleSummaryStatistics north = new DoubleSummaryStatistics();
        private String shape = "";
        private int length;

        /** A second property of one name, with another value, gets a name of its own. */
        void put(String key, String value) {
            length += key.length() + value.length();
            if (length > Table.LONGEST_ROW || properties.size() > Table.MOST_COLUMNS) {
                throw Table.rowTooLong();
            }
            String name = Texts.start(key.strip(), Form.LINE);
            String text = Texts.start(value.strip(), LONGEST_VALUE);
            if (!text.isEmpty() && !text.equals(properties.computeIfAbsent(name, absent -> text))) {
                properties.putIfAbsent(name + " bis", text);
            }
        }

        /** East, then north; a height, and any further point, is left out. */
        void addCoordinate(String number) {
            if (coordinates.size() < 2) {
                coordinates.add(number);
            }
        }

        void addCorner(double longitude, double latitude) {
            east.accept(longitude);
            north.accept(latitude);
        }

        private boolean isSmall() {
            return east.getCount() > 0
                    && east.getMax() - east.getMin() <= WIDEST_MARK_DEGREES
                    && north.getMax() - north.getMin() <= WIDEST_MARK_DEGREES;
        }

        /** A stem and the square on top of it are one reading. */
        private boolean repeats(Feature other) {
            return !shape.equals(other.shape)
                    && Math.abs(middle(east) - middle(other.east)) + Math.abs(middle(north) - middle(other.north))
                            < WIDEST_MARK_DEGREES / 20
                    && properties.entrySet().stream()
                            .allMatch(property -> property.getKey().equals("name")
                                    || property.getValue().equals(other.properties.get(property.getKey())));
        }

        private Feature atItsCentre() {
            Feature point = new Feature();
            point.properties.putAll(properties);
            Stream.of(east, north)
                    .forEach(axis -> point.addCoordinate(String.format(Locale.ROOT, "%.7f", middle(axis))));
            return point;
        }

        private static double middle(DoubleSummaryStatistics axis) {
            return (axis.getMin() + axis.getMax()) / 2;
        }

        void setShape(String kind) {
            shape = kind;
        }
    }

    MapLayer(String name, Allowance memory) {
        this.name = name;
        this.memory = memory;
    }

    void add(Feature feature) throws IOException {
        if (!feature.shape.isEmpty() && !feature.shape.equals("Point")) {
            otherShapes.add(feature.shape);
            addMark(feature);
            return;
        }
        Feature row = new Feature();
        if (feature.coordinates.size() == 2) {
            boolean metres = Math.abs(Numbers.parse(feature.coordinates.get(1))) > 360;
            row.put(metres ? "x" : "longitude", feature.coordinates.get(0));
            row.put(metres ? "y" : "latitude", feature.coordinates.get(1));
        }
        feature.properties.forEach(row::put);
        int before = packed.size();
        rows.writeShort(row.properties.size());
        for (Map.Entry<String, String> property : row.properties.entrySet()) {
            rows.writeShort(columns.computeIfAbsent(property.getKey(), unseen -> columns.size()));
            rows.writeUTF(property.getValue());
            checksum.update(
                    property.getKey().equals("name")
                            ? new byte[0]
                            : property.getValue().getBytes(UTF_8));
        }
        if (columns.size() > Table.MOST_COLUMNS) {
            throw Table.rowTooLong();
        }
        memory.spend(packed.size() - before);
        points++;
    }

    private void addMark(Feature feature) throws IOException {
        if (marks == null) {
            marks = new MapLayer(name, memory);
        }
        if (!feature.isSmall()) {
            marks.otherShapes.add(feature.shape);
        } else if (feature.repeats(lastMark)) {
            lastMark = new Feature();
        } else {
            marks.add(feature.atItsCentre());
            lastMark = feature;
        }
    }

    /** Gives the layer to read: this one, or that of its marks. A map of masts has a few wedges to each point. */
    MapLayer finish() throws IOException {
        rows.close();
        deflater.end();
        MapLayer centres = marks == null ? this : marks.finish();
        if (centres.points <= MOST_SHAPES_TO_A_POINT * points) {
            return this;
        }
        if (points > 0) {
            centres.otherShapes.add("Point");
        }
        return centres;
    }

    String name() {
        return name;
    }

    /** The same for layers that differ only in how they draw and label their points. */
    long checksum() {
        return checksum.getValue();
    }

    /** The kinds of line and area that it has beside its points. */
    Set<String> otherShapes() {
        return otherShapes;
    }

    /** A row's line is the number of its point. */
    Sheet sheet(Allowance allowance) {
        DataInputStream kept = new DataInputStream(
                new BufferedInputStream(new InflaterInputStream(new ByteArrayInputStream(packed.toByteArray()))));
        PrimitiveIterator.OfInt lines = IntStream.rangeClosed(0, points).iterator();
        return new Sheet(
                name, List.of(Table.streamed(() -> lines.hasNext() ? row(lines.nextInt(), kept, allowance) : null)));
    }

    /** Its empty cells count as in a table of text, or many properties that few points have would cost without limit. */
    private Row row(int line, DataInputStream kept, Allowance allowance) {
        if (line == 0) {
            return new Row(0, List.copyOf(columns.keySet()));
        }
        List<String> cells = new ArrayList<>();
        try {
            for (int left = kept.readShort(); left > 0; left--) {
                int column = kept.readShort();
                cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
                cells.set(column, kept.readUTF());
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        allowance.spend(cells.size());
        return new Row(line, cells);
    }
}
