package org.envalira.complaint.retention;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.complaint.view.Reference;
import org.envalira.directory.Actor;
import org.envalira.input.Input;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The erasures that an administration has announced, for a manager to look over and approve. */
@Service
@Transactional
@RequiredArgsConstructor
public class ErasureList {
    /** An erasure that is yet to come. */
    public record Announced(
            String reference, String title, LocalDate endedOn, LocalDate dueOn, boolean approved, boolean held) {}

    /** The references of complaints whose erasure is approved. */
    public record Approval(List<Reference> complaints) {}

    private final JdbcClient database;
    private final AuditLog log;

    /** The soonest first. */
    @Transactional(readOnly = true)
    public List<Announced> of(Actor actor) {
        Holds.requireKeeper(actor);
        return database.sql(
                        "select c.reference, c.title, c.ended_on, e.due_on, e.approved, " + Holds.HELD
                                + " from erasure e join complaint c on c.id = e.complaint_id"
                                + " where e.administration = ? and not e.done and c.ended_on is not null order by e.due_on, c.reference")
                .param(actor.code())
                .query((row, number) -> new Announced(
                        row.getString(1),
                        row.getString(2),
                        row.getObject(3, LocalDate.class),
                        row.getObject(4, LocalDate.class),
                        row.getBoolean(5),
                        row.getBoolean(6)))
                .list();
    }

    /** All of them or none. An approval lapses with its announcement, as when the period is changed. */
    public List<Announced> approve(Actor actor, Input<Approval> input) {
        Set<String> announced = of(actor).stream().map(Announced::reference).collect(Collectors.toSet());
        Approval approval = input.checked((sent, faults) -> {
            faults.required("complaints", sent.complaints().isEmpty() ? null : sent);
            sent.complaints().stream()
                    .filter(reference -> !announced.contains(reference.text()))
                    .forEach(reference -> faults.fault("complaints", "erasures.not-announced", reference.text()));
        });
        for (Reference reference : approval.complaints()) {
            if (database.sql(
                                    "update erasure set approved = true where administration = ? and not approved and complaint_id = (select id from complaint where reference = ?)")
                            .params(actor.code(), reference.text())
                            .update()
                    > 0) {
                log.record(actor.author(), AuditFact.of(Action.ERASURE_APPROVED, reference.text()));
            }
        }
        return of(actor);
    }
}
