package org.envalira.complaint.retention;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import lombok.RequiredArgsConstructor;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.complaint.view.Reference;
import org.envalira.complaint.view.Summary;
import org.envalira.directory.Actor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Keeps an administration's retention from erasing a complaint's entries, as during a dispute. No other party is told of it. */
@Service
@Transactional
@RequiredArgsConstructor
public class Holds {
    /** Of the erasure e. */
    static final String HELD =
            "exists (select 1 from complaint_hold h where h.administration = e.administration and h.complaint_id = e.complaint_id)";

    /** A complaint on hold. */
    public record Hold(String reference, String title, LocalDate since) {}

    private final Erasable complaints;
    private final JdbcClient database;
    private final AuditLog log;
    private final Clock clock;

    @Transactional(readOnly = true)
    public boolean isHeld(Actor actor, Summary complaint) {
        return actor.isAdministration()
                && actor.letter() == null
                && database.sql(
                                        "select count(*) from complaint_hold h join complaint c on c.id = h.complaint_id where c.reference = ? and h.administration = ?")
                                .params(complaint.reference(), actor.code())
                                .query(Long.class)
                                .single()
                        > 0;
    }

    @Transactional(readOnly = true)
    public List<Hold> all(Actor actor) {
        requireKeeper(actor);
        return database.sql(
                        "select c.reference, c.title, h.since from complaint_hold h join complaint c on c.id = h.complaint_id where h.administration = ? order by h.since, c.reference")
                .param(actor.code())
                .query((row, number) -> new Hold(row.getString(1), row.getString(2), row.getObject(3, LocalDate.class)))
                .list();
    }

    public void put(Actor actor, Reference reference) {
        long complaint = complaints.lock(actor, reference);
        if (!remove(actor, complaint)) {
            log.record(actor.author(), AuditFact.of(Action.HOLD_PUT, reference.text()));
        }
        database.sql("insert into complaint_hold (complaint_id, administration, since) values (?, ?, ?)")
                .params(complaint, actor.code(), LocalDate.now(clock))
                .update();
        followMerges(database);
    }

    /** The entries of a merged complaint are in the one that it became, so its holds go there too. */
    static void followMerges(JdbcClient database) {
        JdbcClient.StatementSpec astray = database.sql(
                "select h.complaint_id, t.id, h.administration from complaint_hold h join complaint c on c.id = h.complaint_id join complaint t on t.reference = c.merged_into");
        for (List<Map<String, Object>> holds = moves(astray); !holds.isEmpty(); holds = moves(astray)) {
            Map<String, Object> hold = holds.get(0);
            database.sql(
                            "insert into complaint_hold (complaint_id, administration, since) select cast(:target as bigint), administration, since from complaint_hold where complaint_id = :was and administration = :administration and not exists (select 1 from complaint_hold where complaint_id = :target and administration = :administration)")
                    .params(hold)
                    .update();
            database.sql("delete from complaint_hold where complaint_id = :was and administration = :administration")
                    .params(hold)
                    .update();
        }
    }

    private static List<Map<String, Object>> moves(JdbcClient.StatementSpec query) {
        return query.query((row, number) -> Map.<String, Object>of(
                        "was", row.getLong(1), "target", row.getLong(2), "administration", row.getString(3)))
                .list();
    }

    /** An erasure that has fallen due meanwhile is announced anew. */
    public void lift(Actor actor, Reference reference) {
        long complaint = complaints.lock(actor, reference);
        if (remove(actor, complaint)) {
            database.sql(
                            "delete from erasure where complaint_id = ? and administration = ? and due_on <= ? and not done")
                    .params(complaint, actor.code(), LocalDate.now(clock))
                    .update();
            log.record(actor.author(), AuditFact.of(Action.HOLD_LIFTED, reference.text()));
        }
    }

    private boolean remove(Actor actor, long complaint) {
        requireKeeper(actor);
        return database.sql("delete from complaint_hold where complaint_id = ? and administration = ?")
                        .params(complaint, actor.code())
                        .update()
                > 0;
    }

    static void requireKeeper(Actor actor) {
        actor.requireAdministration();
        actor.requireManager();
    }
}
