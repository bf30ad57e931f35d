package org.envalira.input;

import java.util.Collection;
import java.util.Optional;
import java.util.function.Function;
import org.envalira.language.Phrase;
import org.jspecify.annotations.Nullable;

/** Where a rule notes what is wrong with a request, so that one answer can name every fault. A field keeps its first. */
public interface Faults {

    void fault(Refusal.Fault fault);

    boolean hasFault(String field);

    /** For a field that does not apply this time, whatever was sent in it. */
    void ignore(String field);

    default void fault(String field, String key, Object... arguments) {
        fault(new Refusal.Fault(field, Phrase.of(key, arguments)));
    }

    /** For a field that is needed only sometimes. */
    default void required(String field, @Nullable Object value) {
        if (value == null || value.equals("")) {
            fault(field, "field.required");
        }
    }

    /** What a value names. Null if there is no value, or if it names nothing, which is then a fault. */
    default <K, V> @Nullable V lookUp(
            String field, @Nullable K value, Function<K, Optional<V>> finder, Phrase otherwise) {
        Optional<V> found = value == null ? Optional.empty() : finder.apply(value);
        if (value != null && found.isEmpty()) {
            fault(new Refusal.Fault(field, otherwise));
        }
        return found.orElse(null);
    }

    /** The allowed code that a value spells, in any case. */
    default @Nullable String among(String field, @Nullable Object value, Collection<String> allowed) {
        return lookUp(
                field,
                value,
                typed -> allowed.stream()
                        .filter(typed.toString()::equalsIgnoreCase)
                        .findFirst(),
                Phrase.of("field.not-one-of", allowed));
    }
}
