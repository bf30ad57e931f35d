package org.envalira.input;

import static java.util.Objects.requireNonNullElse;

import java.util.List;

/** The part of a list that is asked for. */
public record Paging(int page, int size) {

    public static final Paging ALL = new Paging(0, Integer.MAX_VALUE);
    private static final int USUAL = 25;
    private static final int MOST = 200;

    public static Paging from(Form form) {
        Paging paging = new Paging(
                requireNonNullElse(form.whole("page", 0, 1_000_000), 0),
                requireNonNullElse(form.whole("size", 1, MOST), USUAL));
        form.check();
        return paging;
    }

    public int offset() {
        return page * size;
    }

    public <T> Listing<T> cut(List<T> all) {
        return new Listing<>(all.stream().skip(offset()).limit(size).toList(), all.size());
    }

    public boolean hasMore(long total) {
        return offset() + size < total;
    }
}
