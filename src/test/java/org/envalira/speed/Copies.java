package org.envalira.speed;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.jdbc.core.JdbcTemplate;

/** Makes ten times as many complaints by copying their rows, which the services would take an hour for. The log does not vouch for the copies. */
final class Copies {
    private static final Map<String, String> CHANGED = Map.of(
            "id",
            "id + #",
            "complaint_id",
            "complaint_id + #",
            "serial",
            "serial + #",
            "entry_serial",
            "case entry_serial when 0 then 0 else entry_serial + # end");

    /** Copies land all over these, so making them anew is far quicker than keeping them up. */
    private static final Map<String, String> SCATTERED = Map.of(
            "log_record_subject",
            "(subject)",
            "log_record_organisation",
            "(organisation, at, chain, action)",
            "log_record_recorder",
            "(recorded_by, at)");

    private Copies() {}

    /** Gives the references of all, in the order of their age. */
    static List<String> tenfold(JdbcTemplate sql, List<String> references) {
        List<Integer> copies = List.of(0, 1, 2, 3, 5, 6, 7, 8, 9);
        String seeded = "(select id from complaint where place = 'Border' and id < 1000000)";
        Map<String, String> tables = new LinkedHashMap<>();
        tables.put("complaint", "id in " + seeded);
        Stream.of("party", "event", "entry", "queue_place")
                .forEach(table -> tables.put(table, "complaint_id in " + seeded));
        tables.put("reader", "entry_serial in (select serial from entry where complaint_id in " + seeded + ")");
        // The texts' filler words, which nobody searches for, would be most of the work.
        tables.put("search_word", "complaint_id < 1000000 and word not like 'w%'");
        tables.put("log_chain", "name like 'AD-2%'");
        tables.put("log_record", "chain like 'AD-2%'");
        SCATTERED.keySet().forEach(index -> sql.execute("drop index " + index));
        tables.forEach((table, rows) -> {
            List<String> columns = sql.queryForList(
                    "select lower(column_name) from information_schema.columns where lower(table_name) = ? and table_schema = 'PUBLIC' order by ordinal_position",
                    String.class,
                    table);
            sql.execute("create table originals as select * from " + table + " where " + rows);
            copies.forEach(copy -> sql.update("insert into " + table + " select "
                    + columns.stream()
                            .map(column -> changed(table, column, copy))
                            .collect(Collectors.joining(", ")) + " from originals"));
            sql.execute("drop table originals");
            System.out.println("# copied " + table);
        });
        SCATTERED.forEach((index, columns) -> sql.execute("create index " + index + " on log_record " + columns));
        sql.execute(
                "delete from queue_count; insert into queue_count (organisation, tab, deadline, difference) select organisation, tab, case tab when 'ENDED' then date '1970-01-01' else sort_day end as counted, count(*) from queue_place group by organisation, tab, counted");
        sql.execute(
                "alter table entry alter column serial restart with 20000000; alter table complaint alter column id restart with 20000000");
        return IntStream.range(0, references.size() / 5)
                .boxed()
                .flatMap(run -> IntStream.range(0, 10)
                        .boxed()
                        .flatMap(copy -> references.subList(5 * run, 5 * run + 5).stream()
                                .map(reference -> copy == 4 ? reference : reference.replace("AD-20", "AD-1" + copy))))
                .toList();
    }

    /** A copy's references have another century, and its ids another version digit. */
    private static String changed(String table, String column, int copy) {
        if (Set.of("reference", "origin", "name", "chain").contains(column)) {
            return "replace(" + column + ", 'AD-20', 'AD-1" + copy + "')";
        }
        if (column.equals("entry_id") || column.equals("subject") || (table.equals("entry") && column.equals("id"))) {
            return "regexp_replace(cast(" + column + " as varchar), '^(.{13}-)4', '$1" + copy + "')";
        }
        return CHANGED.getOrDefault(column, column).replace("#", String.valueOf((copy + 1) * 1_000_000));
    }
}
