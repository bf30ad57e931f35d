package org.envalira.input;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;

/** Goes between a form and a request record, and lists a record's fields. */
public final class RequestRecords {

    private static final ClassValue<List<RequestField>> COMPONENTS = new ClassValue<>() {
        @Override
        protected List<RequestField> computeValue(Class<?> type) {
            return Arrays.stream(type.getRecordComponents())
                    .map(RequestField::new)
                    .toList();
        }
    };

    private RequestRecords() {}

    /** With those of the records inside it, and each name once. */
    public static List<RequestField> fieldsOf(Class<?> type) {
        Set<String> names = new HashSet<>();
        return COMPONENTS.get(type).stream()
                .flatMap(field -> field.isGroup() ? fieldsOf(field.type()).stream() : Stream.of(field))
                .filter(field -> names.add(field.name()))
                .toList();
    }

    static <T> T read(Form form, Class<T> type) {
        List<RequestField> components = COMPONENTS.get(type);
        @Nullable
        Object[] values = components.stream()
                .map(field -> field.isGroup() ? read(form, field.type()) : field.readFrom(form))
                .toArray();
        try {
            return BeanUtils.instantiateClass(
                    type.getDeclaredConstructor(
                            components.stream().map(RequestField::type).toArray(Class[]::new)),
                    values);
        } catch (NoSuchMethodException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** As its values would be typed, such as for a page's form to start with. */
    public static Form asForm(Record request) {
        Form form = new Form();
        write(request, form);
        return form;
    }

    private static void write(Object request, Form form) {
        for (RequestField field : COMPONENTS.get(request.getClass())) {
            Object value = field.valueIn(request);
            if (field.isGroup()) {
                Optional.ofNullable(value).ifPresent(group -> write(group, form));
            } else {
                field.writeTo(form, value);
            }
        }
    }
}
