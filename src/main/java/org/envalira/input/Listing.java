package org.envalira.input;

import java.util.List;
import java.util.function.Function;

/** One page of a list, and the length of the whole. */
public record Listing<T>(List<T> items, long total) {

    public <R> Listing<R> map(Function<T, R> change) {
        return new Listing<>(items.stream().map(change).toList(), total);
    }
}
