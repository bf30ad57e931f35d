package org.envalira.http.form;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.envalira.input.Form;
import org.envalira.input.Rows;
import tools.jackson.databind.JsonNode;

/** Puts a JSON object's values into a form, under the names that a page's fields would have. */
final class JsonValues {
    private JsonValues() {}

    /**
     * Gives the names whose values are nested though they may not be.
     *
     * @param nestable the fields that take an object, or a list of objects
     */
    static Set<String> fill(Form form, JsonNode object, Collection<String> nestable) {
        Set<String> nested = new HashSet<>();
        object.properties().forEach(field -> {
            if (nestable.contains(field.getKey())
                    || itemsOf(field.getValue()).stream().noneMatch(JsonNode::isContainer)) {
                flatten(form, field.getKey(), field.getValue());
            } else {
                nested.add(field.getKey());
            }
        });
        return nested;
    }

    private static List<JsonNode> itemsOf(JsonNode value) {
        return (value.isArray() ? value.valueStream() : Stream.of(value))
                .filter(item -> !item.isNull())
                .toList();
    }

    /** A list of pairs becomes runs, as people type them: "0-83, 336-503". */
    private static void flatten(Form form, String name, JsonNode value) {
        List<JsonNode> items = itemsOf(value);
        if (value.isObject()) {
            value.properties().forEach(part -> flatten(form, name + "." + part.getKey(), part.getValue()));
        } else if (!items.isEmpty() && items.stream().allMatch(JsonNode::isObject)) {
            for (int number = 0; number < items.size(); number++) {
                // So that an empty object is a row, which lacks its fields.
                form.with(Rows.prefix(name, number), "row");
                flatten(form, name + "[" + number + "]", items.get(number));
            }
        } else if (items.stream().anyMatch(JsonNode::isContainer)) {
            form.with(
                    name,
                    items.stream()
                            .map(run -> itemsOf(run).stream()
                                    .map(JsonValues::textOf)
                                    .collect(Collectors.joining("-")))
                            .collect(Collectors.joining(", ")));
        } else if (!value.isNull()) {
            form.with(name, items.stream().map(JsonNode::asString).toList());
        }
    }

    private static String textOf(JsonNode end) {
        return end.isContainer() ? end.toString() : end.asString().replaceFirst("\\.0+$", "");
    }
}
