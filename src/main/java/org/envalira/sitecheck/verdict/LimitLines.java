package org.envalira.sitecheck.verdict;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.envalira.agreement.Conventions;
import org.envalira.border.Border;
import org.envalira.border.Position;
import org.jspecify.annotations.Nullable;

/** The lines on which the limits apply: the border itself, and those that run at a depth inside each country. */
public final class LimitLines {
    private record InnerLine(String country, int depthM) {}

    private final Border border;
    private final Map<InnerLine, List<List<Position>>> drawn = new ConcurrentHashMap<>();

    public LimitLines(Border border) {
        this.border = border;
    }

    public List<List<Position>> inside(String country, int depthM) {
        return depthM == 0
                ? List.of(border.line())
                : drawn.computeIfAbsent(new InnerLine(country, depthM), line -> border.lineInside(country, depthM));
    }

    /**
     * Where measuring again would settle a ruling, if anywhere.
     *
     * @param neighbour the country that the transmitter is heard in
     * @param nearStrongest the point of the limit's line that is nearest to the strongest reading
     */
    @Nullable
    Position toMeasure(
            Ruling ruling, String neighbour, Conventions conventions, Supplier<@Nullable Position> nearStrongest) {
        if (ruling.reason() == Reason.ONLY_OWN_SIDE) {
            return nearest(
                    neighbour,
                    conventions.onLineM() / 2,
                    requireNonNull(ruling.deciding()).from());
        }
        return ruling.reason() != null && ruling.reason().isAboutPlace() ? nearStrongest.get() : null;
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
