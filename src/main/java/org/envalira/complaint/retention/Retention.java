package org.envalira.complaint.retention;

import java.time.Clock;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import lombok.RequiredArgsConstructor;
import org.envalira.complaint.view.Summary;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.envalira.directory.RetentionChanged;
import org.envalira.directory.WordForManagers;
import org.envalira.files.SealedFiles;
import org.envalira.notification.NoticeContent;
import org.envalira.notification.NoticeKind;
import org.envalira.runtime.Jobs;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Erases the entries of ended complaints. Each administration decides for those that its own country's organisations own.
 * What is announced and shown never depends on whether there are any, since that would tell of hidden ones.
 */
@Service
@RequiredArgsConstructor
public class Retention {
    public static final int NOTICE_DAYS = 30;

    /** Of the erasure e. */
    private static final String MAY_PROCEED = "not e.done and not " + Holds.HELD
            + " and (e.approved or not (select erasure_needs_approval from organisation where code = e.administration))";

    /** The erasure of one country's entries of a complaint. */
    public record Erasure(Organisation administration, LocalDate on, boolean done) {}

    private final Erasable complaints;

    private final Organisations organisations;

    private final SealedFiles files;

    private final JdbcClient database;
    private final TransactionTemplate transactions;
    private final Clock clock;
    private final ApplicationEventPublisher events;

    /** It takes a Summary because only a party to the complaint can have one. */
    public List<Erasure> of(Summary complaint) {
        return complaint.state().isOpen()
                ? List.of()
                : database.sql(
                                "select administration, due_on, done from erasure e join complaint c on c.id = e.complaint_id where c.reference = ? order by due_on, administration")
                        .param(complaint.reference())
                        .query((row, number) -> new Erasure(
                                organisations.get(row.getString(1)),
                                row.getObject(2, LocalDate.class),
                                row.getBoolean(3)))
                        .list();
    }

    /** What was announced under the old period no longer holds. */
    @EventListener
    void forgetAnnouncements(RetentionChanged change) {
        database.sql("delete from erasure where administration = ? and not done")
                .param(change.administration())
                .update();
    }

    @Scheduled(initialDelayString = "${envalira.sweep-every}", fixedDelayString = "${envalira.sweep-every}")
    public void run() {
        LocalDate today = LocalDate.now(clock);
        forgetReopened();
        Holds.followMerges(database);
        for (Organisation administration : organisations.all()) {
            Integer months = administration.retentionMonths();
            if (months != null) {
                each(
                        "select c.id from party p join complaint c on c.id = p.complaint_id where p.organisation = ? and c.ended_on <= ? and not exists (select 1 from erasure e where e.complaint_id = c.id and e.administration = p.organisation)",
                        administration,
                        today.plusDays(NOTICE_DAYS).minusMonths(months),
                        complaint -> announce(complaint, administration, today.plusDays(NOTICE_DAYS), months));
                each(
                        "select complaint_id from erasure e where administration = ? and due_on <= ? and "
                                + MAY_PROCEED,
                        administration,
                        today,
                        complaint -> erase(complaint, administration));
            }
        }
        files.sweep();
    }

    /** A complaint that was reopened has new entries, so its erasure is announced anew once it has ended again. */
    private void forgetReopened() {
        database.sql(
                        "delete from erasure e where exists (select 1 from complaint c where c.id = e.complaint_id and (c.ended_on is null or c.ended_on >= e.due_on))")
                .update();
    }

    private void each(String query, Organisation administration, LocalDate day, Consumer<Ended> work) {
        List<Long> ids = database.sql(query)
                .params(administration.code(), day)
                .query((row, number) -> row.getLong(1))
                .list();
        Jobs.forEach(
                ids,
                "Retention failed for a complaint",
                id -> transactions.executeWithoutResult(
                        transaction -> complaints.lockIfEnded(id).ifPresent(work)));
    }

    private void announce(Ended complaint, Organisation administration, LocalDate earliest, int months) {
        LocalDate due = Collections.max(List.of(earliest, complaint.firstDayToErase(months)));
        if (database.sql(
                                "insert into erasure (complaint_id, administration, due_on, done) select id, :code, :due, false from complaint where id = :id and not exists (select 1 from erasure where complaint_id = :id and administration = :code)")
                        .params(Map.of("id", complaint.id(), "code", administration.code(), "due", due))
                        .update()
                == 1) {
            complaints.announce(complaint, administration, due);
            if (administration.erasureNeedsApproval()) {
                events.publishEvent(new WordForManagers(
                        administration.code(),
                        new NoticeContent(
                                NoticeKind.ERASURE,
                                List.of("notice.erasure-to-approve"),
                                List.of(),
                                "/erasures",
                                complaint.about(),
                                null)));
            }
        }
    }

    private void erase(Ended complaint, Organisation administration) {
        // The period may have been changed while this was being announced, so it is read anew.
        Optional<Integer> months = database.sql(
                        "select retention_months from organisation where code = ? and retention_months is not null")
                .param(administration.code())
                .query(Integer.class)
                .optional();
        if (months.isEmpty() || complaint.firstDayToErase(months.get()).isAfter(LocalDate.now(clock))) {
            database.sql("delete from erasure where complaint_id = ? and administration = ? and not done")
                    .params(complaint.id(), administration.code())
                    .update();
        }
        if (database.sql("update erasure e set done = true where complaint_id = ? and administration = ? and "
                                + MAY_PROCEED)
                        .params(complaint.id(), administration.code())
                        .update()
                == 0) {
            return;
        }
        complaints.erase(complaint, administration);
    }
}
