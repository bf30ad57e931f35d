package org.envalira.complaint;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import lombok.RequiredArgsConstructor;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.audit.Author;
import org.envalira.complaint.view.Consent;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.notification.NoticeKind;
import org.springframework.stereotype.Component;

/** Keeps the log, the search index, the queues and the notices in step with each change, in the change's own transaction. */
@Component
@RequiredArgsConstructor
class ComplaintRecorder {
    private final AuditLog log;
    private final SearchIndex search;
    private final FileWords fileWords;
    private final FileIndexer indexer;
    private final QueueIndex queues;
    private final ComplaintNotices notices;

    void record(Actor actor, Complaint complaint, Change change) {
        if (change instanceof Change.Opened) {
            search.indexSummary(complaint);
            log.startChain(complaint.reference(), actor.author());
        } else if (change instanceof Change.StepTaken step) {
            recordLine(actor, complaint, step.line());
            notices.announce(complaint, step.line());
        } else if (change instanceof Change.Imported imported) {
            recordLine(actor, complaint, imported.line());
        } else if (change instanceof Change.DeadlineMoved moved) {
            recordLine(actor, complaint, moved.line());
            notices.deadlineMoved(actor, complaint, "notice.deadline-moved");
        } else if (change instanceof Change.Recounted recounted) {
            recounted.lines().forEach(line -> recordLine(actor, complaint, line));
            if (recounted.deadlineMoved()) {
                notices.deadlineMoved(actor, complaint, "notice.deadline-corrected");
            }
        } else if (change instanceof Change.Amended amended) {
            search.forgetSummary(complaint, amended.before());
            search.indexSummary(complaint);
            amended.lines().forEach(line -> recordLine(actor, complaint, line));
        } else if (change instanceof Change.Assigned assigned) {
            log(
                    actor,
                    complaint,
                    AuditFact.of(Action.ASSIGNED, complaint.reference(), Objects.toString(assigned.assignee(), null)));
            if (assigned.assignee() != null
                    && !assigned.assignee().equals(assigned.before())
                    && !assigned.assignee().equals(actor.account())) {
                notices.assigned(complaint, actor.code(), assigned.assignee());
            }
        }
    }

    /** The log vouches for the line, and for the complaint as it then stands. */
    private void recordLine(Actor actor, Complaint complaint, HistoryLine line) {
        queues.refile(complaint);
        log(
                actor,
                complaint,
                new AuditFact(
                        Action.STEP,
                        complaint.reference(),
                        line.step(),
                        line.checksum() + ComplaintChecksum.of(complaint)));
    }

    void record(Actor actor, Complaint complaint, Entry entry, EntryChange change) {
        if (change instanceof EntryChange.Added) {
            search.index(entry, entry.readers().keySet());
            indexer.added(entry);
            log(
                    actor,
                    complaint,
                    new AuditFact(
                            Action.ADDED, entry.id().toString(), entry.kind().code(), entry.checksum()));
        } else if (change instanceof EntryChange.Passed passed) {
            recordPassing(actor, complaint, entry, passed);
        } else if (change instanceof EntryChange.Recalled recalled) {
            forget(entry, recalled.lost());
            recalled.lost().forEach(reader -> notices.withdraw(reader, entry));
            (recalled.lost().isEmpty() ? List.of(recalled.from()) : recalled.lost())
                    .forEach(reader -> log(actor, complaint, AuditFact.of(Action.RECALLED, entry.id(), reader)));
        } else if (change instanceof EntryChange.Released released) {
            forget(entry, released.lost());
        } else if (change instanceof EntryChange.ConsentChanged consent) {
            recordConsent(actor, complaint, entry, consent);
        } else if (change instanceof EntryChange.Moved moved) {
            search.forget(entry, entry.readers().keySet(), moved.from());
            fileWords.move(entry);
            search.index(entry, entry.readers().keySet());
        }
        // An open request for consent puts a complaint into its owner's "needs us".
        if (change.maySettleRequests()) {
            queues.refile(complaint);
        }
    }

    private void forget(Entry entry, Collection<String> readers) {
        search.forget(entry, readers, entry.complaintId());
        fileWords.forget(entry, readers);
    }

    private void recordPassing(Actor actor, Complaint complaint, Entry entry, EntryChange.Passed passed) {
        search.index(entry, List.of(passed.reader()));
        fileWords.give(entry, passed.reader());
        log(actor, complaint, AuditFact.of(Action.PASSED, entry.id(), passed.reader()));
        if (!passed.withStep()) {
            notices.tellOfEntry(
                    actor,
                    complaint,
                    entry,
                    passed.reader(),
                    NoticeKind.ENTRY,
                    "notice.entry." + entry.kind().code());
        }
    }

    private void recordConsent(Actor actor, Complaint complaint, Entry entry, EntryChange.ConsentChanged change) {
        Action action = switch (change.consent()) {
            case REQUESTED -> Action.CONSENT_REQUESTED;
            case GRANTED -> Action.CONSENTED;
            case RECORDED -> Action.CONSENT_RECORDED;
            case DECLINED -> Action.CONSENT_DECLINED;
        };
        log(actor, complaint, AuditFact.of(action, entry.id(), change.operator()));
        if (change.consent() == Consent.REQUESTED) {
            notices.consentRequested(actor, complaint, entry);
        } else if (change.answersRequest()) {
            notices.consentAnswered(actor, complaint, entry, change.consent());
        }
    }

    void erasureAnnounced(Complaint complaint, Organisation administration, LocalDate due) {
        log.record(
                complaint.reference(),
                new Author(null, administration.code()),
                AuditFact.of(Action.ERASURE_ANNOUNCED, complaint.reference(), due.toString()));
        complaint.chain().forEach(party -> notices.tell(complaint, party, NoticeKind.ERASURE, "notice.erasure"));
    }

    void erased(Complaint complaint, Entry entry) {
        entry.readers().keySet().forEach(reader -> notices.withdraw(reader, entry));
        forget(entry, entry.readers().keySet());
        // In the owner's name: the administration's own log must not list entries that it never read.
        log.record(complaint.reference(), new Author(null, entry.owner()), AuditFact.of(Action.ERASED, entry.id()));
    }

    /** Also for what changes nothing, such as a download. */
    void log(Actor actor, Complaint complaint, AuditFact fact) {
        log.record(complaint.reference(), actor.author(), fact);
    }
}
