package org.envalira.complaint.queue;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lombok.RequiredArgsConstructor;
import org.envalira.database.Installation;
import org.envalira.directory.Actor;
import org.envalira.input.Paging;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/**
 * Where each complaint stands in each party's queue, and how many stand there, so that a queue opens as fast however long it is.
 * Counts are kept as differences, which writers add without waiting for one another and a job sums up.
 */
@Component
@RequiredArgsConstructor
public class QueueIndex {
    private static final int TOO_MANY_DIFFERENCES = 50;

    /** The day is the deadline, or for an ended complaint its last. */
    public record Filing(String organisation, Filed tab, LocalDate day, LocalDate deadline) {
        static Filing from(ResultSet row, int number) throws SQLException {
            return new Filing(
                    row.getString(1),
                    Filed.valueOf(row.getString(2)),
                    row.getObject(3, LocalDate.class),
                    row.getObject(4, LocalDate.class));
        }
        /** Only open complaints can be overdue, so ended ones are counted together. */
        private CountedGroup group() {
            return new CountedGroup(organisation, tab, tab.hasEnded() ? LocalDate.EPOCH : day);
        }
    }

    /** Complaints that are counted together. */
    private record CountedGroup(String organisation, Filed tab, LocalDate deadline) {}

    private final JdbcClient database;

    private final Installation installation;

    /** The caller holds the complaint's lock. */
    public void refile(long complaintId, List<Filing> now) {
        List<Filing> before = database.sql(
                        "select organisation, tab, sort_day, deadline from queue_place where complaint_id = ?")
                .param(complaintId)
                .query(Filing::from)
                .list();
        before.stream().filter(place -> !now.contains(place)).forEach(place -> {
            database.sql("delete from queue_place where complaint_id = ? and organisation = ?")
                    .params(complaintId, place.organisation())
                    .update();
            count(place.group(), -1);
        });
        now.stream().filter(place -> !before.contains(place)).forEach(place -> {
            database.sql(
                            "insert into queue_place (complaint_id, organisation, tab, sort_day, deadline) values (?, ?, ?, ?, ?)")
                    .params(complaintId, place.organisation(), place.tab().name(), place.day(), place.deadline())
                    .update();
            count(place.group(), 1);
        });
    }

    private void count(CountedGroup group, long difference) {
        database.sql("insert into queue_count (organisation, tab, deadline, difference) values (?, ?, ?, ?)")
                .params(group.organisation(), group.tab().name(), group.deadline(), difference)
                .update();
    }

    public Map<Tab, Long> counts(Actor actor, LocalDate today) {
        Map<Tab, Long> counts = Tab.noCounts();
        database.sql(
                        "select tab, deadline < ? as past, sum(difference) from queue_count where organisation = ? group by tab, past")
                .params(today, actor.code())
                .query((RowCallbackHandler)
                        row -> Filed.valueOf(row.getString(1)).count(counts, row.getBoolean(2), row.getLong(3)));
        return counts;
    }

    public List<Long> ids(Actor actor, Tab tab, LocalDate today, Paging paging) {
        return ids(actor, tab.parts(), before(tab, today), paging);
    }

    public long countOpen(Actor actor) {
        return database.sql(
                        "select coalesce(sum(difference), 0) from queue_count where organisation = ? and tab in ('NEEDS_US', 'WAITING')")
                .param(actor.code())
                .query(Long.class)
                .single();
    }

    public List<Long> openIds(Actor actor, LocalDate today, Paging paging) {
        return ids(actor, Filed.OPEN, before(Tab.ALL, today), paging);
    }

    /** Each part is read in the order of the index, and no further than the page needs. */
    private List<Long> ids(Actor actor, List<Filed> parts, LocalDate before, Paging paging) {
        List<QueueRow> rows = new ArrayList<>();
        long needed = (long) paging.offset() + paging.size();
        for (Filed part : parts) {
            String direction = part.hasEnded() ? " desc" : "";
            rows.addAll(database.sql("select " + QueueRow.COLUMNS
                            + " from queue_place p where organisation = ? and tab = ? and sort_day < ? order by organisation"
                            + direction + ", tab" + direction + ", sort_day" + direction + ", complaint_id"
                            + direction + " limit ?")
                    .params(actor.code(), part.name(), before, needed)
                    .query(QueueRow::from)
                    .list());
        }
        return paging.cut(rows.stream()
                        .sorted(QueueRow.OPEN_FIRST)
                        .map(QueueRow::id)
                        .toList())
                .items();
    }

    /** By deadline alone, whether they have ended or not. */
    public List<Long> idsByDeadline(Actor actor, Tab tab, LocalDate today, Paging paging) {
        return database.sql(
                        "select complaint_id from queue_place where organisation = :reader and concat(tab, '') in (:tabs) and sort_day < :day order by organisation, deadline, complaint_id limit :size offset :offset")
                .params(Map.of(
                        "reader",
                        actor.code(),
                        "tabs",
                        tab.parts().stream().map(Filed::name).toList(),
                        "day",
                        before(tab, today),
                        "size",
                        paging.size(),
                        "offset",
                        paging.offset()))
                .query((row, number) -> row.getLong(1))
                .list();
    }

    private static LocalDate before(Tab tab, LocalDate today) {
        return tab == Tab.OVERDUE ? today : today.plusYears(10);
    }

    @Scheduled(initialDelayString = "${envalira.sweep-every}", fixedDelayString = "${envalira.sweep-every}")
    @Transactional
    public void sumUp() {
        if (database.sql("select count(*) - count(distinct (organisation, tab, deadline)) from queue_count")
                        .query(Long.class)
                        .single()
                < TOO_MANY_DIFFERENCES) {
            return;
        }
        installation.lock();
        Map<CountedGroup, Long> sums = new HashMap<>();
        List<Long> summed = database.sql("select id, organisation, tab, deadline, difference from queue_count")
                .query((row, number) -> {
                    sums.merge(
                            new CountedGroup(
                                    row.getString(2),
                                    Filed.valueOf(row.getString(3)),
                                    row.getObject(4, LocalDate.class)),
                            row.getLong(5),
                            Long::sum);
                    return row.getLong(1);
                })
                .list();
        summed.forEach(id ->
                database.sql("delete from queue_count where id = ?").param(id).update());
        sums.values().removeIf(sum -> sum == 0);
        sums.forEach(this::count);
    }
}
