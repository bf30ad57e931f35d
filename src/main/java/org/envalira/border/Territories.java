package org.envalira.border;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;

/** Says whose territory a point is in. A grid remembers the answer for each square that no boundary crosses. */
final class Territories {
    private static final int SQUARES = 2048;
    private static final byte UNASKED = 0;
    private static final byte CROSSED = 1;

    /** The territories follow it, in their order. */
    private static final byte NOBODYS = 2;

    /** One country's land. */
    record Territory(String country, Geometry shape) {}

    private final List<Territory> all;
    private final List<IndexedPointInAreaLocator> locators;
    private final Envelope extent = new Envelope();

    /** Threads that ask at once write the same answer. */
    private final byte[] squares = new byte[SQUARES * SQUARES];

    Territories(List<Territory> territories) {
        // The smaller territory is the quicker to rule out.
        all = territories.stream()
                .sorted(Comparator.comparingDouble(
                        territory -> territory.shape().getArea()))
                .toList();
        locators = all.stream()
                .map(territory -> new IndexedPointInAreaLocator(territory.shape()))
                .toList();
        all.forEach(territory -> extent.expandToInclude(territory.shape().getEnvelopeInternal()));
        for (Territory territory : all) {
            Geometry rings = territory.shape().getBoundary();
            IntStream.range(0, rings.getNumGeometries())
                    .forEach(ring -> cross(rings.getGeometryN(ring).getCoordinates()));
        }
    }

    private void cross(Coordinate[] ring) {
        for (int i = 1; i < ring.length; i++) {
            Envelope segment = new Envelope(ring[i - 1], ring[i]);
            for (int row = row(segment.getMinY()); row <= row(segment.getMaxY()); row++) {
                Arrays.fill(
                        squares,
                        row * SQUARES + column(segment.getMinX()),
                        row * SQUARES + column(segment.getMaxX()) + 1,
                        CROSSED);
            }
        }
    }

    private int row(double latitude) {
        return (int) ((latitude - extent.getMinY()) / extent.getHeight() * (SQUARES - 1));
    }

    private int column(double longitude) {
        return (int) ((longitude - extent.getMinX()) / extent.getWidth() * (SQUARES - 1));
    }

    List<Territory> all() {
        return all;
    }

    @Nullable
    String countryAt(double latitude, double longitude) {
        if (!extent.contains(longitude, latitude)) {
            return null;
        }
        int square = row(latitude) * SQUARES + column(longitude);
        byte owner = squares[square];
        if (owner == UNASKED) {
            owner = locate(new Coordinate(longitude, latitude));
            squares[square] = owner;
        } else if (owner == CROSSED) {
            owner = locate(new Coordinate(longitude, latitude));
        }
        return owner == NOBODYS ? null : all.get(owner - NOBODYS - 1).country();
    }

    private byte locate(Coordinate point) {
        for (int i = 0; i < locators.size(); i++) {
            if (locators.get(i).locate(point) != Location.EXTERIOR) {
                return (byte) (NOBODYS + 1 + i);
            }
        }
        return NOBODYS;
    }
}
