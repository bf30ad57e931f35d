package org.envalira.border;

import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/**
 * The distance from a point to a line of many segments. JTS's IndexedFacetDistance gives the same answers (a test
 * compares them) but builds a tree for every point asked, which a million readings cannot afford.
 */
final class LineIndex {

    private static final int X = 0;
    private static final int Y = 1;
    private static final int ALONG_X = 2;
    private static final int ALONG_Y = 3;
    private static final int PER_SQUARED_LENGTH = 4;
    private static final int SLACK = 5;
    private static final int EACH = 6;

    /** In place of a slack: the node is one segment. */
    private static final double SEGMENT = -1;

    /**
     * Each node's chord and slack. Node 1 is the whole line, and nodes 2n and 2n + 1 are the halves of node n. No vertex of a node is further from
     * its chord than its slack, so the distance to the chord less the slack is a bound for all its segments.
     */
    private final double[] nodes;

    LineIndex(Coordinate[] vertices) {
        nodes = new double[4 * EACH * vertices.length];
        measure(vertices, 1, 0, vertices.length - 1);
    }

    private void measure(Coordinate[] vertices, int node, int from, int to) {
        int at = node * EACH;
        double length = vertices[from].distance(vertices[to]);
        nodes[at + X] = vertices[from].x;
        nodes[at + Y] = vertices[from].y;
        nodes[at + ALONG_X] = vertices[to].x - vertices[from].x;
        nodes[at + ALONG_Y] = vertices[to].y - vertices[from].y;
        nodes[at + PER_SQUARED_LENGTH] = length == 0 ? 0 : 1 / (length * length);
        nodes[at + SLACK] = IntStream.range(from + 1, to)
                .mapToDouble(vertex -> toChord(vertices[vertex].x, vertices[vertex].y, node))
                .max()
                .orElse(SEGMENT);
        if (to - from > 1) {
            int middle = (from + to) >>> 1;
            measure(vertices, 2 * node, from, middle);
            measure(vertices, 2 * node + 1, middle, to);
        }
    }

    double distance(double x, double y) {
        return nearest(x, y, 1, toChord(x, y, 1), Double.MAX_VALUE);
    }

    private double nearest(double x, double y, int node, double chord, double best) {
        double slack = nodes[node * EACH + SLACK];
        if (slack < 0) {
            return chord < best ? chord : best;
        }
        if (chord - slack >= best) {
            return best;
        }
        double first = toChord(x, y, 2 * node);
        double second = toChord(x, y, 2 * node + 1);
        return first <= second
                ? nearest(x, y, 2 * node + 1, second, nearest(x, y, 2 * node, first, best))
                : nearest(x, y, 2 * node, first, nearest(x, y, 2 * node + 1, second, best));
    }

    private double toChord(double x, double y, int node) {
        int at = node * EACH;
        double offX = x - nodes[at + X];
        double offY = y - nodes[at + Y];
        double reach = (offX * nodes[at + ALONG_X] + offY * nodes[at + ALONG_Y]) * nodes[at + PER_SQUARED_LENGTH];
        double share = reach < 0 ? 0 : reach > 1 ? 1 : reach;
        offX -= share * nodes[at + ALONG_X];
        offY -= share * nodes[at + ALONG_Y];
        return Math.sqrt(offX * offX + offY * offY);
    }
}
