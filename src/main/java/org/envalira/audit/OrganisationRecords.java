package org.envalira.audit;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.envalira.input.Listing;
import org.envalira.input.Paging;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** What an author's organisation did or recorded, and what was done to it. */
@Component
public class OrganisationRecords {
    private static final String RECORDS = " from log_record where action <> 'CHAIN_STARTED' and ";
    private static final String NEWEST_FIRST = "at desc, chain, position desc";

    /** No record is in two of these, and each is in the order of an index. */
    private static final List<String> PARTS = List.of(
            "chain = :chain order by chain desc, position desc",
            "organisation = :code and chain <> :chain order by organisation desc, " + NEWEST_FIRST,
            "recorded_by = :code and chain <> :chain and organisation is distinct from :code order by recorded_by desc, "
                    + NEWEST_FIRST);

    private final JdbcClient database;

    OrganisationRecords(JdbcClient database) {
        this.database = database;
    }

    /** Newest first. The total counts no further than one past the page, which says whether there is another. */
    public Listing<LogRecord> page(Author reader, Paging paging) {
        long needed = paging.size() + 1L;
        String parts = PARTS.stream()
                .map(part -> "(select *" + RECORDS + part + " limit " + (paging.offset() + needed) + ")")
                .collect(Collectors.joining(" union all "));
        List<LogRecord> found = database.sql("select * from (" + parts + ") r order by " + NEWEST_FIRST + " limit "
                        + needed + " offset " + paging.offset())
                .params(whose(reader))
                .query((row, number) -> LogRecord.read(row))
                .list();
        return new Listing<>(found.stream().limit(paging.size()).toList(), (long) paging.offset() + found.size());
    }

    /** This reads the whole log. */
    public long count(Author reader) {
        return database.sql(
                        "select count(*)" + RECORDS + "(chain = :chain or organisation = :code or recorded_by = :code)")
                .params(whose(reader))
                .query(Long.class)
                .single();
    }

    private static Map<String, String> whose(Author reader) {
        return Map.of("chain", reader.chain(), "code", requireNonNullElse(reader.organisation(), ""));
    }
}
