package org.envalira.http;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.RequestField;
import org.envalira.input.RequestRecords;
import org.envalira.input.Upload;
import org.envalira.input.field.Dynamic;
import org.envalira.input.field.Pairs;
import org.envalira.input.field.Quantity;
import org.envalira.input.field.RowsOf;
import org.envalira.language.Phrase;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** A route under /api/v1, as its controller's method declares it. */
public record Operation(ApiRoute route, String method, String path, List<Field> fields) {
    /** A value that a route takes. Its type is JSON's, or date, file, pairs of numbers, or rows: a list of objects with the parts as fields. */
    public record Field(String name, boolean required, String type, List<String> values, List<Field> parts) {
        public boolean isNested() {
            return List.of("rows", "object", "pairs").contains(type);
        }
    }

    private static final Map<Class<?>, String> TYPES = Map.of(
            Integer.class,
            "integer",
            Double.class,
            "number",
            Boolean.class,
            "boolean",
            LocalDate.class,
            "date",
            Upload.class,
            "file");
    private static final Map<Method, Operation> KNOWN = new ConcurrentHashMap<>();

    /** Empty for a handler that is no route of the API. */
    public static Optional<Operation> of(@Nullable Object handler) {
        return handler instanceof HandlerMethod method && method.hasMethodAnnotation(ApiRoute.class)
                ? Optional.of(KNOWN.computeIfAbsent(method.getMethod(), unknown -> read(method)))
                : Optional.empty();
    }

    public static List<Operation> allOf(RequestMappingHandlerMapping routes) {
        return routes.getHandlerMethods().values().stream()
                .flatMap(handler -> of(handler).stream())
                .sorted(Comparator.comparing((Operation operation) -> operation.route.group())
                        .thenComparing(Operation::path)
                        .thenComparing(Operation::method))
                .toList();
    }

    private static Operation read(HandlerMethod handler) {
        RequestMapping mapping = requireNonNull(handler.getMethodAnnotation(RequestMapping.class));
        // A PATCH keeps the value of every field that it leaves out.
        boolean partial = mapping.method()[0] == RequestMethod.PATCH;
        return new Operation(
                requireNonNull(handler.getMethodAnnotation(ApiRoute.class)),
                mapping.method()[0].name(),
                mapping.path()[0].replaceAll(":[^}]+", ""),
                Arrays.stream(handler.getMethodParameters())
                        .filter(parameter -> parameter.getParameterType() == Input.class)
                        .flatMap(input -> RequestRecords.fieldsOf(requestTypeOf(input)).stream())
                        .flatMap(field -> described(field, partial))
                        .toList());
    }

    private static Stream<Field> described(RequestField field, boolean partial) {
        // A row's fields are listed as optional: tools that compare two releases' documents would take them for new
        // demands.
        Optional<RowsOf> rows = field.annotation(RowsOf.class);
        if (rows.isPresent()) {
            return Stream.of(new Field(
                    field.name(),
                    false,
                    "rows",
                    List.of(),
                    RequestRecords.fieldsOf(rows.get().value()).stream()
                            .flatMap(part -> described(part, true))
                            .toList()));
        }
        if (field.valueType() == Form.class && field.annotation(Dynamic.class).isEmpty()) {
            return Stream.of(new Field(field.name(), false, "object", List.of(), List.of()));
        }
        Optional<Dynamic> dynamic = field.annotation(Dynamic.class);
        if (dynamic.isPresent()) {
            return Arrays.stream(dynamic.get().value())
                    .map(name -> new Field(name, true, "number", List.of(), List.of()));
        }
        String plain = field.annotation(Pairs.class).isPresent()
                ? "pairs"
                : TYPES.getOrDefault(field.valueType(), field.isList() ? "array" : "string");
        String type = field.annotation(Quantity.class)
                .map(quantity -> quantity.whole() ? "integer" : "number")
                .orElse(plain);
        return Stream.of(new Field(field.name(), field.isRequired() && !partial, type, field.choices(), List.of()));
    }

    public Phrase group() {
        return route.group().heading();
    }

    public Phrase summary() {
        return Phrase.of(route.summary());
    }

    /** The record that a parameter of the type Input holds. */
    public static Class<? extends Record> requestTypeOf(MethodParameter input) {
        return ResolvableType.forMethodParameter(input).getGeneric(0).toClass().asSubclass(Record.class);
    }
}
