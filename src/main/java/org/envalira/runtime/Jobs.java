package org.envalira.runtime;

import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Lets a job go through many things so that one which fails does not hold up the others, at this run and every later one. */
public final class Jobs {
    private static final Logger LOG = LoggerFactory.getLogger(Jobs.class);

    private Jobs() {}

    /**
     * The things are ids or codes, which the log may name.
     *
     * @param failure what the log says of one that failed
     */
    public static <T> void forEach(Iterable<T> things, String failure, Consumer<T> work) {
        for (T thing : things) {
            try {
                work.accept(thing);
            } catch (RuntimeException cause) {
                LOG.error("{} ({}); the next run tries again", failure, thing, Redacted.of(cause));
            }
        }
    }
}
