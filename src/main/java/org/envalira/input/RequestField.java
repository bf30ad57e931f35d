package org.envalira.input;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.envalira.input.field.Angle;
import org.envalira.input.field.Between;
import org.envalira.input.field.Default;
import org.envalira.input.field.Email;
import org.envalira.input.field.Named;
import org.envalira.input.field.OneOf;
import org.envalira.input.field.Pairs;
import org.envalira.input.field.Secret;
import org.envalira.input.field.Text;
import org.envalira.language.Coded;
import org.envalira.language.Phrase;
import org.envalira.parsing.Dates;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** One component of a request record: what it is called, what it takes, and how it is read from a form. */
public final class RequestField {

    private static final Map<Class<?>, Object> STAND_INS =
            Map.of(Boolean.class, false, Integer.class, 0, Double.class, 0.0, LocalDate.class, LocalDate.EPOCH);

    private final RecordComponent component;
    private final Class<?> type;

    /** Of one value, also where the field is a list. */
    private final Class<?> valueType;

    /** An identifier has a static {@code of(String)}, which takes any text: whether that names anything is for a rule to say. */
    private final @Nullable Method identifierOf;

    RequestField(RecordComponent component) {
        this.component = component;
        this.type = component.getType();
        this.valueType = type == List.class
                ? ResolvableType.forType(component.getGenericType())
                        .getGeneric(0)
                        .toClass()
                : ClassUtils.resolvePrimitiveIfNecessary(type);
        this.identifierOf = valueType.isRecord() ? ClassUtils.getStaticMethod(valueType, "of", String.class) : null;
        ReflectionUtils.makeAccessible(component.getAccessor());
    }

    public String name() {
        return annotation(Named.class).map(Named::value).orElse(component.getName());
    }

    Class<?> type() {
        return type;
    }

    public Class<?> valueType() {
        return valueType;
    }

    public boolean isList() {
        return type == List.class;
    }

    boolean isGroup() {
        return type.isRecord() && type != Upload.class && identifierOf == null;
    }

    public boolean isRequired() {
        boolean emptyWillDo = type == boolean.class || type == Form.class || (isList() && valueType != Upload.class);
        return !emptyWillDo && !isNullable() && annotation(Default.class).isEmpty();
    }

    private boolean isNullable() {
        return component.getAnnotatedType().isAnnotationPresent(Nullable.class);
    }

    public <A extends Annotation> Optional<A> annotation(Class<A> kind) {
        return Optional.ofNullable(component.getAnnotation(kind));
    }

    /** The codes that it takes; empty if it is no choice. */
    public List<String> choices() {
        return annotation(OneOf.class)
                .map(only -> List.of(only.value()))
                .orElseGet(() -> constants().map(Coded::code).toList());
    }

    private Stream<Coded> constants() {
        return valueType.isEnum() ? Arrays.stream(valueType.getEnumConstants()).map(Coded.class::cast) : Stream.empty();
    }

    @Nullable
    Object readFrom(Form form) {
        if (type == Form.class) {
            return form;
        }
        if (valueType == Upload.class) {
            return filesIn(form);
        }
        if (isList()) {
            List<Object> values =
                    form.values(name()).stream().map(this::identifierOrText).toList();
            return isNullable() && !form.has(name()) ? null : values;
        }
        if (annotation(Pairs.class).isPresent() && !Rows.numbersIn(form, name()).isEmpty()) {
            form.fault(name(), "request.nested");
        }
        if (isRequired()) {
            form.require(name());
        }
        Object value = form.value(name()).isEmpty() ? null : parsed(form);
        return value != null || isNullable() ? value : standIn();
    }

    /** An optional list of files is empty, and not null, when there are none. */
    private @Nullable Object filesIn(Form form) {
        if (isList() && isNullable()) {
            return form.uploads().stream()
                    .filter(file -> file.field().equals(name()))
                    .toList();
        }
        if (isList()) {
            return form.hasUpload() ? form.uploads() : List.of(form.upload());
        }
        return isNullable() && !form.hasUpload() ? null : form.upload();
    }

    private @Nullable Object parsed(Form form) {
        String name = name();
        if (!choices().isEmpty()) {
            return choice(form.among(name, form.value(name), choices()));
        }
        if (valueType == Boolean.class) {
            return form.flag(name);
        }
        if (valueType == LocalDate.class) {
            return form.parsed(name, Dates::day, Phrase.of("field.not-a-date"));
        }
        if (Number.class.isAssignableFrom(valueType)) {
            return number(form);
        }
        if (annotation(Email.class).isPresent()) {
            return form.parsed(name, EmailAddresses::parse, Phrase.of("field.not-an-email"));
        }
        if (annotation(Secret.class).isPresent() || annotation(Pairs.class).isPresent()) {
            return form.raw(name);
        }
        return identifierOrText(annotation(Text.class).isPresent() ? form.text(name) : form.line(name));
    }

    private @Nullable Object choice(@Nullable String code) {
        return valueType.isEnum()
                ? constants()
                        .filter(constant -> constant.code().equals(code))
                        .findFirst()
                        .orElse(null)
                : code;
    }

    private @Nullable Object number(Form form) {
        Angle angle = component.getAnnotation(Angle.class);
        if (angle != null) {
            return form.degrees(name(), angle.value());
        }
        Between range = annotation(Between.class).orElseThrow();
        if (valueType == Integer.class) {
            return form.whole(name(), (int) range.min(), (int) range.max());
        }
        return form.number(name(), range.min(), range.max());
    }

    private Object identifierOrText(String text) {
        return identifierOf == null ? text : requireNonNull(ReflectionUtils.invokeMethod(identifierOf, null, text));
    }

    /** Its default, or else any value of its type: the request is refused once the rules have run. */
    private Object standIn() {
        String written = annotation(Default.class).map(Default::value).orElse("");
        if (!written.isEmpty()) {
            return requireNonNull(parsed(new Form().with(name(), written)));
        }
        if (valueType.isEnum()) {
            return requireNonNull(choice(choices().get(0)));
        }
        return requireNonNullElseGet(STAND_INS.get(valueType), () -> identifierOrText(""));
    }

    @Nullable
    Object valueIn(Object request) {
        return ReflectionUtils.invokeMethod(component.getAccessor(), request);
    }

    void writeTo(Form form, @Nullable Object value) {
        if (value instanceof Form dynamic) {
            form.defaults(dynamic);
        } else if (value instanceof Upload file) {
            form.withUpload(file);
        } else if (valueType == Upload.class && value instanceof List<?> files) {
            form.withUploads(files.stream().map(Upload.class::cast).toList());
        } else {
            // A box that is not ticked sends nothing.
            form.with(name(), type == boolean.class && Boolean.FALSE.equals(value) ? "" : value);
        }
    }
}
