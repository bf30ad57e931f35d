package org.envalira.propagation;

import java.nio.file.Path;
import java.util.List;
import org.envalira.testing.Needs;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The published results, read in place. */
public final class ReferenceCases {
    private ReferenceCases() {}

    public static JsonNode read(Path file) {
        return JsonMapper.shared().readTree(file);
    }

    public static List<JsonNode> pyrenees() {
        return read(Needs.shared("terrain/pyrenees.json"))
                .get("cases")
                .valueStream()
                .toList();
    }

    public static double[] numbers(JsonNode array) {
        return array.valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }

    public static Link link(JsonNode path, int percent) {
        return Link.median(
                path.get("f_GHz").asDouble(),
                percent,
                end(path.get("tx"), "htg_m"),
                end(path.get("rx"), "hrg_m"),
                Link.Air.PYRENEES);
    }

    public static PathProfile profile(JsonNode path) {
        return PathProfile.bare(path.get("d_km").asDouble(), numbers(path.get("h_m")));
    }

    private static Link.End end(JsonNode end, String height) {
        return Link.End.inland(
                end.get("lat").asDouble(),
                end.get("lon").asDouble(),
                end.get(height).asDouble());
    }
}
