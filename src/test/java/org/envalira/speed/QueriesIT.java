package org.envalira.speed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.envalira.testing.Cast;
import org.envalira.testing.Visitor;
import org.junit.jupiter.api.Test;

/** What keeps pages fast: they ask the database a fixed number of times, however much they show. */
class QueriesIT extends Cast {

    /** H2 counts them itself. The least of a few tries leaves out what is read once a second. */
    private int queriesFor(Visitor visitor, String path) {
        return IntStream.range(0, 5)
                .map(attempt -> {
                    application.sql().execute("set query_statistics false; set query_statistics true");
                    visitor.get(path).has(200);
                    return application
                            .sql()
                            .queryForObject(
                                    "select sum(execution_count) from information_schema.query_statistics where lower(sql_statement) like 'select%'",
                                    Integer.class);
                })
                .min()
                .orElseThrow();
    }

    @Test
    void theNumberOfQueriesIsFixed() {
        String word = marker();
        String reference = investigating(reported("description", word), "orange");
        Visitor visitor = visitor("handler sta");
        Supplier<List<Integer>> counts = () -> Stream.of("/", "/complaints/" + reference, "/?q=" + word)
                .map(path -> queriesFor(visitor, path))
                .toList();
        List<Integer> few = counts.get();
        for (int more = 0; more < 30; more++) {
            reported("description", word);
            anfr.note(reference, word, "sta");
        }
        assertThat(counts.get()).isEqualTo(few).containsExactly(13, 22, 16);
    }
}
