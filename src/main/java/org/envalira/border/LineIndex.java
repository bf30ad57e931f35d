package org.envalira.border;

import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;

/**
 * The distance from a point to a line of many segments. JTS's IndexedFacetDistance gives the same answers (a test
 * compares them) but builds a tree for every point asked, which a million readings cannot afford.
 */
final class LineIndex {

    private final double[] xs;
    private final double[] ys;

    /**
     * Node 1 is the whole line and nodes 2n and 2n + 1 are the halves of node n. No vertex of a node is further from
     * its chord than its slack, so the distance to the chord less the slack is a bound for all its segments.
     */
    private final double[] slack;

    LineIndex(Coordinate[] vertices) {
        xs = Arrays.stream(vertices).mapToDouble(Coordinate::getX).toArray();
        ys = Arrays.stream(vertices).mapToDouble(Coordinate::getY).toArray();
        slack = new double[4 * vertices.length];
        measure(1, 0, vertices.length - 1);
    }

    private void measure(int node, int from, int to) {
        for (int vertex = from + 1; vertex < to; vertex++) {
            slack[node] = Math.max(slack[node], toChord(xs[vertex], ys[vertex], from, to));
        }
        if (to - from > 1) {
            int middle = (from + to) >>> 1;
            measure(2 * node, from, middle);
            measure(2 * node + 1, middle, to);
        }
    }

    double distance(double x, double y) {
        int last = xs.length - 1;
        return nearest(x, y, 1, 0, last, toChord(x, y, 0, last), Double.MAX_VALUE);
    }

    private double nearest(double x, double y, int node, int from, int to, double chord, double best) {
        if (chord - slack[node] >= best) {
            return best;
        }
        if (to - from == 1) {
            return chord;
        }
        int middle = (from + to) >>> 1;
        double first = toChord(x, y, from, middle);
        double second = toChord(x, y, middle, to);
        return first <= second
                ? nearest(x, y, 2 * node + 1, middle, to, second, nearest(x, y, 2 * node, from, middle, first, best))
                : nearest(x, y, 2 * node, from, middle, first, nearest(x, y, 2 * node + 1, middle, to, second, best));
    }

    private double toChord(double x, double y, int from, int to) {
        double alongX = xs[to] - xs[from];
        double alongY = ys[to] - ys[from];
        double offX = x - xs[from];
        double offY = y - ys[from];
        double reach = offX * alongX + offY * alongY;
        if (reach > 0) {
            double squared = alongX * alongX + alongY * alongY;
            double share = reach >= squared ? 1 : reach / squared;
            offX -= share * alongX;
            offY -= share * alongY;
        }
        return Math.sqrt(offX * offX + offY * offY);
    }
}
