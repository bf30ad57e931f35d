package org.envalira.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.envalira.language.Phrase;
import org.springframework.core.io.ClassPathResource;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerMapping;

/** What each route of the API does and takes. Controllers take a Form, so their signatures do not say. */
@Component
public class Operations {
    private static final Pattern FIELD = Pattern.compile("([\\w.]+)(\\*?)(?::(\\w+)|=(.+))?");

    private static final Pattern CONSTRAINT = Pattern.compile(":[^}]+");

    /** A value that a route takes. Its type is JSON's, or date, or file. */
    public record Field(String name, boolean required, String type, List<String> values) {}

    /** A route under /api/v1. */
    public record Operation(Phrase group, String method, String path, Phrase summary, List<Field> fields) {}

    private final List<Operation> all = new ArrayList<>();
    private final Map<String, List<String>> fieldsByRoute = new HashMap<>();

    Operations() throws IOException {
        String group = "";
        for (String line : new ClassPathResource("api/operations.txt")
                .getContentAsString(UTF_8)
                .lines()
                .filter(text -> !text.isEmpty() && !text.startsWith("#"))
                .toList()) {
            if (line.startsWith("[")) {
                group = line.substring(1, line.length() - 1);
            } else {
                String[] parts = (line + " | ").split(" \\| ", -1);
                String[] route = parts[0].split(" ", 2);
                all.add(new Operation(
                        Phrase.of(group),
                        route[0],
                        route[1],
                        Phrase.of(parts[1]),
                        Arrays.stream(parts[2].split(" ", -1))
                                .map(FIELD::matcher)
                                .filter(Matcher::matches)
                                .map(field -> new Field(
                                        field.group(1),
                                        !field.group(2).isEmpty(),
                                        requireNonNullElse(field.group(3), "string"),
                                        field.group(4) == null
                                                ? List.of()
                                                : List.of(field.group(4).split(",", -1))))
                                .toList()));
            }
        }
        all.forEach(route -> fieldsByRoute.put(
                route.method() + " /api/v1" + route.path(),
                route.fields().stream().map(Field::name).toList()));
    }

    /** The fields of the route that a request was matched to; empty if it is none of these routes. */
    public Optional<List<String>> fieldsOf(HttpServletRequest request) {
        String path = String.valueOf(request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE));
        return Optional.ofNullable(fieldsByRoute.get(
                request.getMethod() + " " + CONSTRAINT.matcher(path).replaceAll("")));
    }

    public List<Operation> all() {
        return List.copyOf(all);
    }
}
