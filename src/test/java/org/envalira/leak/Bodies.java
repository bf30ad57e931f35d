package org.envalira.leak;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Drives;

/** What to send to a route that names a thing, so that it gets past its checks and does its work. None of it gives anybody new rights. */
final class Bodies {
    private static final Map<String, Object> USUAL = Caller.fields(
            "text",
            "Words",
            "description",
            "Words",
            "readers",
            List.of(),
            "lateReason",
            "Snow",
            "role",
            "viewer",
            "name",
            "Somebody",
            "email",
            "new@bouygues.example",
            "level",
            3,
            "site",
            "Mast",
            "latitude",
            42.5525,
            "longitude",
            1.7495,
            "technology",
            "lte",
            "channel",
            6300,
            "code",
            17);

    private Bodies() {}

    /** Name, value, name, value. */
    static Object[] fields(Route route, String organisation, String path, Plantation plantation) {
        Map<String, Object> fields = new LinkedHashMap<>();
        if (route.pattern().matches(".*\\{(id|reference)}.*")) {
            fields.putAll(USUAL);
            fields.put("organisation", organisation);
        }
        if (path.endsWith("/spot-readings")) {
            fields.keySet().removeAll(Set.of("latitude", "longitude"));
            fields.putAll(Caller.fields(
                    "network",
                    "208-01",
                    "unit",
                    "dbm",
                    "bandwidthMhz",
                    10,
                    "measuredOn",
                    "2026-01-05",
                    "latitude.1",
                    42.546,
                    "longitude.1",
                    1.735,
                    "signal.1",
                    -80));
        } else if (path.endsWith("/registered-stations")) {
            fields.put("stations", plantation.station);
        } else if (route.pattern().contains("{border}") && route.method().equals("POST")) {
            fields.put("name", Cast.marker());
        } else if (path.endsWith("/letters")) {
            fields.put("to", "fictif");
        } else if (path.endsWith("/descriptions")) {
            fields.put("corrects", plantation.description);
        } else if (path.endsWith("/amend") || route.method().equals("PATCH")) {
            fields.keySet().retainAll(Set.of("role"));
        }
        if (path.matches(".*/(spot-readings|site-checks)")) {
            fields.put("consentInAdvance", false);
        }
        route.parameters().forEach(parameter -> fields.put(parameter.split("=")[0], (parameter + "=x").split("=")[1]));
        return fields.entrySet().stream()
                .flatMap(field -> Stream.of(field.getKey(), field.getValue()))
                .toArray();
    }

    /** Its name and its text. */
    static Optional<Map.Entry<String, String>> file(String path) {
        return Optional.ofNullable(
                switch (path.replaceAll("/complaints/[^/]+/|/api/v1", "")) {
                    case "attachments" -> Map.entry("note.txt", "Words");
                    case "mails" -> Map.entry("mail.eml", "Subject: Words\n\nWords");
                    case "site-checks" -> Map.entry("drive.csv", Drives.table(17, -80.5));
                    default -> null;
                });
    }
}
