package org.envalira.audit;

import static java.util.Objects.requireNonNullElse;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.input.Listing;
import org.envalira.input.Paging;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** What an author's organisation did or recorded, and what the server or its administrator did to it. Newest first. */
@Component
@RequiredArgsConstructor
public class OrganisationRecords {
    private static final int BATCH = 1000;
    private static final String NEWEST_FIRST = "at desc, chain desc, position desc";
    private static final String OLDER = " and at <= :at and (at, chain, position) < (:at, :lastChain, :position)";

    /** Some of the records, and the column by which an index finds them in the order of their time. */
    private record Part(String column, String condition) {
        String from() {
            return " from log_record where action <> 'CHAIN_STARTED' and " + column + " " + condition;
        }
    }

    /** No record is in two of these. A column inside concat() cannot lead H2 to another index. */
    private static final List<Part> PARTS = List.of(
            new Part("organisation", "= :code"),
            new Part("organisation", "is null and concat(chain, '') = :chain"),
            new Part("recorded_by", "= :code and concat(organisation, '') <> :code"));

    private final JdbcClient database;

    /** The total counts no further than one past the page, which says whether there is another. */
    public Listing<LogRecord> page(Author reader, Paging paging) {
        List<LogRecord> found = read(select(reader, "", paging.offset(), paging.size() + 1));
        return new Listing<>(found.stream().limit(paging.size()).toList(), (long) paging.offset() + found.size());
    }

    /** Read a batch at a time, as the stream is used. */
    public Stream<LogRecord> all(Author reader) {
        return Stream.iterate(
                        read(select(reader, "", 0, BATCH)),
                        batch -> !batch.isEmpty(),
                        batch -> olderThan(reader, batch.get(batch.size() - 1)))
                .flatMap(List::stream);
    }

    private List<LogRecord> olderThan(Author reader, LogRecord last) {
        return read(select(reader, OLDER, 0, BATCH)
                .param("at", last.at().atOffset(ZoneOffset.UTC))
                .param("lastChain", last.chain())
                .param("position", last.position()));
    }

    public long count(Author reader) {
        return database.sql(PARTS.stream()
                        .map(part -> "(select count(*)" + part.from() + ")")
                        .collect(Collectors.joining(" + ", "select ", "")))
                .params(whose(reader))
                .query(Long.class)
                .single();
    }

    private JdbcClient.StatementSpec select(Author reader, String condition, long offset, int most) {
        String parts = PARTS.stream()
                .map(part -> "(select *" + part.from() + condition + " order by " + part.column() + " desc, "
                        + NEWEST_FIRST + " limit " + (offset + most) + ")")
                .collect(Collectors.joining(" union all "));
        return database.sql("select * from (" + parts + ") r order by " + NEWEST_FIRST + " limit " + most + " offset "
                        + offset)
                .params(whose(reader));
    }

    private static List<LogRecord> read(JdbcClient.StatementSpec query) {
        return query.query((row, number) -> LogRecord.read(row)).list();
    }

    private static Map<String, String> whose(Author reader) {
        return Map.of("chain", reader.chain(), "code", requireNonNullElse(reader.organisation(), ""));
    }
}
