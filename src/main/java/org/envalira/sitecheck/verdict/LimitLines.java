package org.envalira.sitecheck.verdict;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.envalira.border.Border;
import org.envalira.border.Position;
import org.jspecify.annotations.Nullable;

/** The lines on which the limits apply: the border itself, and those that run at a depth inside each country. */
public final class LimitLines {
    private record Line(String country, int depthM) {}

    private final Border border;
    private final Map<Line, List<List<Position>>> drawn = new ConcurrentHashMap<>();

    public LimitLines(Border border) {
        this.border = border;
    }

    public List<List<Position>> inside(String country, int depthM) {
        return depthM == 0
                ? List.of(border.line())
                : drawn.computeIfAbsent(new Line(country, depthM), line -> border.lineInside(country, depthM));
    }

    /** Null for a position far from the border. */
    @Nullable
    Position nearest(String country, int depthM, Position to) {
        if (!border.isNear(to.latitude(), to.longitude())) {
            return null;
        }
        return inside(country, depthM).stream()
                .flatMap(List::stream)
                .min(Comparator.comparingDouble(to::metresTo))
                .orElse(null);
    }
}
