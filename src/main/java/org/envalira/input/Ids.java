package org.envalira.input;

import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;

/** Ids as they come in a path or a form. */
public final class Ids {
    private static final Pattern WRITTEN = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private Ids() {}

    public static Optional<UUID> parse(String text) {
        return Optional.of(text).filter(WRITTEN.asMatchPredicate()).map(UUID::fromString);
    }

    /** What cannot be an id names nothing, so it is missing like any other. */
    public static UUID of(String text) {
        return parse(text).orElseThrow(Refusal::missing);
    }
}
