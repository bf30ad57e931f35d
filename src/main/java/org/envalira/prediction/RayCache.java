package org.envalira.prediction;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Keeps the latest losses, so that trying another power, tilt or azimuth is instant. */
final class RayCache {
    private static final int MOST = 48;

    /**
     * What tells one set of rays from another.
     *
     * @param organisation nothing is shared between two, since a quick answer would show that the other had asked about the same mast
     * @param ground its version
     */
    record Key(String organisation, String ground, Rays.Origin origin, String points) {}

    private final Map<Key, Rays> known = new LinkedHashMap<>(MOST, 0.75f, true);

    Rays get(Key key, Supplier<Rays> trace) {
        synchronized (known) {
            Rays rays = known.get(key);
            if (rays != null) {
                return rays;
            }
        }
        Rays rays = trace.get();
        synchronized (known) {
            known.put(key, rays);
            if (known.size() > MOST) {
                known.remove(known.keySet().iterator().next());
            }
        }
        return rays;
    }
}
