package org.envalira.input;

import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.Map;
import org.envalira.parsing.Texts;
import org.jspecify.annotations.Nullable;

/** Checks a record that was read from another installation's JSON: nothing is missing that its type does not allow to be, and nothing is out of all measure. */
public final class Shapes {
    private static final int FIRST_YEAR = 1970;
    private static final int LAST_YEAR = 2999;

    private Shapes() {}

    /** Gives the record, or throws an {@link IllegalArgumentException}. */
    public static <T extends Record> T check(T value, int longestText) {
        checkValue(value, longestText);
        return value;
    }

    private static void checkValue(@Nullable Object value, int longestText) {
        if (value instanceof Record record) {
            for (RecordComponent component : record.getClass().getRecordComponents()) {
                Object part = partOf(record, component);
                if (part != null || !component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                    checkValue(part, longestText);
                }
            }
        } else if (value instanceof Collection<?> items) {
            items.forEach(item -> checkValue(item, longestText));
        } else if (value instanceof Map<?, ?> map) {
            checkValue(map.keySet(), longestText);
            checkValue(map.values(), longestText);
        } else if (value == null
                || (value instanceof String text
                        && (text.length() > longestText || text.indexOf(0) >= 0 || Texts.hasHalfACharacter(text)))
                || (value instanceof LocalDate day && !isPlausible(day))
                || (value instanceof Instant moment && !isPlausible(LocalDate.ofInstant(moment, ZoneOffset.UTC)))) {
            throw new IllegalArgumentException("A value is missing, or cannot be");
        }
    }

    private static boolean isPlausible(LocalDate day) {
        return day.getYear() >= FIRST_YEAR && day.getYear() <= LAST_YEAR;
    }

    private static @Nullable Object partOf(Record record, RecordComponent component) {
        try {
            component.getAccessor().trySetAccessible();
            return component.getAccessor().invoke(record);
        } catch (ReflectiveOperationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
