package org.envalira.runtime;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A failure and its causes. */
public final class Causes {
    /** A chain of causes can be a circle. */
    private static final int MOST = 20;

    private Causes() {}

    /** The failure itself comes first. */
    public static Stream<Throwable> of(@Nullable Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(MOST);
    }
}
