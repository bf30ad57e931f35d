package org.envalira.input;

import java.util.List;
import org.envalira.input.field.Between;
import org.envalira.input.field.Default;

/** The part of a list that is asked for. */
public record Paging(
        @Default("0") @Between(min = 0, max = 1_000_000) int page,
        @Default("25") @Between(min = 1, max = 200) int size) {

    public static final Paging ALL = new Paging(0, Integer.MAX_VALUE);

    public static Paging from(Form form) {
        return Input.from(form, Paging.class).valid();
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
