package org.envalira.testing;

import java.util.Arrays;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** JSON as lists of text, for assertions. */
public final class Json {
    private Json() {}

    public static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asString).toList();
    }

    public static List<String> column(JsonNode array, String field) {
        return array.valueStream().map(item -> item.path(field).asString()).toList();
    }

    public static List<String> fields(JsonNode object, String... names) {
        return Arrays.stream(names)
                .map(name ->
                        object.path(name).isNull() ? "null" : object.path(name).asString())
                .toList();
    }
}
