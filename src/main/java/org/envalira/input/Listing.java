package org.envalira.input;

import java.util.List;
import java.util.function.Function;

/** One page of a list, and the length of the whole. */
public record Listing<T>(List<T> items, long total) {

    /** The page that a query asks for. */
    public static <T> Listing<T> page(List<T> all, Input<Paging> query) {
        return query.valid().cut(all);
    }

    public static <T> Listing<T> whole(List<T> all) {
        return new Listing<>(all, all.size());
    }

    public <R> Listing<R> map(Function<T, R> change) {
        return new Listing<>(items.stream().map(change).toList(), total);
    }
}
