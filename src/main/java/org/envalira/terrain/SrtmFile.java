package org.envalira.terrain;

import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.envalira.input.Refusal;

/** An SRTM tile: a square of big-endian heights, the north row first. Only its name says where it lies. */
final class SrtmFile {

    private static final Pattern NAME = Pattern.compile("(?i)([NS])(\\d\\d)([EW])(\\d\\d\\d)");

    private SrtmFile() {}

    static Tile read(String name, byte[] bytes, Area kept) {
        int side = IntStream.of(1201, 3601)
                .filter(values -> 2 * values * values == bytes.length)
                .findFirst()
                .orElseThrow(() -> Refusal.invalid("file", "terrain.wrong-size", bytes.length));
        Matcher corner = NAME.matcher(name);
        if (!corner.find()) {
            throw Refusal.invalid("file", "terrain.unnamed");
        }
        int south = Integer.parseInt(corner.group(2)) * (corner.group(1).equalsIgnoreCase("S") ? -1 : 1);
        int west = Integer.parseInt(corner.group(4)) * (corner.group(3).equalsIgnoreCase("W") ? -1 : 1);
        Grid.Cut cut = new Grid(south + 1, west, 1.0 / (side - 1), 1.0 / (side - 1), side, side).cutTo(kept);
        Tile tile = new Tile(cut.grid());
        ShortBuffer heights = ByteBuffer.wrap(bytes).asShortBuffer();
        int columns = cut.grid().columns();
        for (int cell = 0; cell < tile.size(); cell++) {
            tile.set(cell, heights.get((cut.firstRow() + cell / columns) * side + cut.firstColumn() + cell % columns));
        }
        return tile;
    }
}
