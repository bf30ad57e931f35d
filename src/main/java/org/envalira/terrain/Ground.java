package org.envalira.terrain;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.envalira.border.Position;
import org.envalira.language.Coded;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ConcurrentLruCache;

/** The heights that are known at one time. It never changes, so a piece of work sees one ground throughout. */
public final class Ground {
    public static final Ground NONE = new Ground(List.of(), Source.NONE, "");

    private static final int STEP_M = 30;

    /** Between exact positions this many steps apart, a straight line in degrees strays by less than 2 mm. */
    private static final int STEPS_BETWEEN_EXACT = 8;

    /** Where the heights come from. */
    public enum Source implements Coded {
        TILES,
        MADE_UP,
        NONE;

        @Override
        public String key() {
            return "ground." + code();
        }
    }

    /** Heights along a path, evenly spaced from end to end. */
    public static final class Section {
        private final double[] heightsM;
        private boolean crossesVoid;

        private Section(int points) {
            heightsM = new double[points];
        }

        public double[] heightsM() {
            return heightsM;
        }

        /** Whether some of them rest on a filled void. */
        public boolean crossesVoid() {
            return crossesVoid;
        }
    }

    private final Tile[] tiles;
    private final Source source;
    private final String version;
    private final ConcurrentLruCache<Relief.Window, byte[]> printed =
            new ConcurrentLruCache<>(24, window -> Relief.jpeg(this, window));

    /** Where tiles overlap, the finest counts. */
    Ground(List<Tile> tiles, Source source, String version) {
        this.tiles = tiles.stream()
                .sorted(Comparator.comparingDouble(tile -> tile.grid.stepSouth()))
                .toArray(Tile[]::new);
        this.source = source;
        this.version = version;
    }

    public Source source() {
        return source;
    }

    /** It changes with the tiles. */
    public String version() {
        return version;
    }

    /** Its relief as a JPEG. The latest are kept, since a dossier is often made again for another reader. */
    public byte[] reliefToPrint(Relief.Window window) {
        return printed.get(window);
    }

    /** Some tiles end one step short of their neighbour, so the last value holds for that step. */
    private @Nullable Tile tileAt(double latitude, double longitude) {
        for (int steps = 0; steps <= 1; steps++) {
            for (Tile tile : tiles) {
                if (tile.covers(latitude, longitude, steps)
                        && (tiles.length == 1 || !Double.isNaN(tile.heightAt(latitude, longitude)))) {
                    return tile;
                }
            }
        }
        return null;
    }

    /** NaN where it is not known. */
    double smoothHeightAt(double latitude, double longitude) {
        Tile tile = tileAt(latitude, longitude);
        return tile == null ? Double.NaN : tile.smoothHeightAt(latitude, longitude);
    }

    /** Whether its corners and its middle are known. */
    boolean covers(Area area) {
        return IntStream.range(0, 9)
                .noneMatch(point -> Double.isNaN(smoothHeightAt(
                        area.south() + (area.north() - area.south()) * Math.floorDiv(point, 3) / 2,
                        area.west() + (area.east() - area.west()) * (point % 3) / 2)));
    }

    /** In steps of 30 m or a little less, and at least four. Empty if any of the way is not known. */
    public Optional<Section> along(GreatCircle path) {
        int steps = Math.max(4, (int) Math.ceil(1000 * path.lengthKm() / STEP_M));
        Section section = new Section(steps + 1);
        Position from = path.at(0);
        for (int first = 0; first < steps; first += STEPS_BETWEEN_EXACT) {
            int count = Math.min(STEPS_BETWEEN_EXACT, steps - first);
            Position to = path.at((double) (first + count) / steps);
            for (int step = first == 0 ? 0 : 1; step <= count; step++) {
                double latitude = from.latitude() + (to.latitude() - from.latitude()) * step / count;
                double longitude = from.longitude() + (to.longitude() - from.longitude()) * step / count;
                Tile tile = tileAt(latitude, longitude);
                double height = tile == null ? Double.NaN : tile.heightAt(latitude, longitude);
                if (tile == null || Double.isNaN(height)) {
                    return Optional.empty();
                }
                section.heightsM[first + step] = height;
                section.crossesVoid |= tile.isFilledAt(latitude, longitude);
            }
            from = to;
        }
        return Optional.of(section);
    }
}
