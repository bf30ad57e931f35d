package org.envalira.language;

import java.util.List;

/** Something to say, not yet in any language. */
public record Phrase(String key, List<Object> arguments) {

    public static Phrase of(String key, Object... arguments) {
        return new Phrase(key, List.of(arguments));
    }
}
