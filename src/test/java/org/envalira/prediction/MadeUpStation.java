package org.envalira.prediction;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.envalira.testing.Caller;

/** A made-up station of Orange's above Pas de la Casa. */
public final class MadeUpStation {
    private MadeUpStation() {}

    /** Its fields, with some of them changed or added. */
    public static Object[] with(Object... changes) {
        Map<String, Object> fields = new LinkedHashMap<>(Caller.fields(
                "latitude",
                42.5525,
                "longitude",
                1.7495,
                "heightM",
                24,
                "azimuthDeg",
                235,
                "tiltDeg",
                2,
                "eirpDbm",
                61,
                "technology",
                "lte",
                "channel",
                6300,
                "bandwidthMhz",
                10,
                "code",
                17,
                "network",
                "208-01"));
        for (int change = 0; change < changes.length; change += 2) {
            fields.put((String) changes[change], changes[change + 1]);
        }
        return fields.entrySet().stream()
                .flatMap(field -> Stream.of(field.getKey(), field.getValue()))
                .toArray();
    }
}
