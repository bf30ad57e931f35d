package org.envalira.complaint;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import lombok.RequiredArgsConstructor;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.audit.Author;
import org.envalira.complaint.carried.Carriages;
import org.envalira.complaint.search.FileIndexer;
import org.envalira.complaint.search.FileWords;
import org.envalira.complaint.search.SearchIndex;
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
    private final Searchables searchables;
    private final FileWords fileWords;
    private final FileIndexer indexer;
    private final QueueFiling filing;
    private final LetterTasks letterTasks;
    private final Carriages carriages;
    private final ComplaintNotices notices;

    void record(Actor actor, Complaint complaint, Change change) {
        change.tell(new OfComplaint(actor, complaint));
    }

    void record(Actor actor, Complaint complaint, Entry entry, EntryChange change) {
        // A new entry has only its owner, and so is nobody's chore yet.
        boolean idle = change instanceof EntryChange.Added || change instanceof EntryChange.None;
        change.tell(new OfEntry(actor, complaint, entry, idle ? Set.of() : filing.refile(complaint)));
    }

    @RequiredArgsConstructor
    private final class OfComplaint implements Change.Follower {
        private final Actor actor;
        private final Complaint complaint;

        @Override
        public void opened(Change.Opened change) {
            search.index(Searchables.of(complaint, complaint.subject()));
            log.startChain(complaint.reference(), actor.author());
        }

        @Override
        public void stepTaken(Change.StepTaken change) {
            notices.announce(complaint, change.line(), recordLine(change.line()));
        }

        @Override
        public void noted(Change.Noted change) {
            recordLine(change.line());
        }

        @Override
        public void deadlineMoved(Change.DeadlineMoved change) {
            recordLine(change.line());
            notices.deadlineMoved(actor, complaint, "notice.deadline-moved");
        }

        @Override
        public void recounted(Change.Recounted change) {
            change.lines().forEach(this::recordLine);
            if (change.deadlineMoved()) {
                notices.deadlineMoved(actor, complaint, "notice.deadline-corrected");
            }
        }

        @Override
        public void amended(Change.Amended change) {
            search.forget(Searchables.of(complaint, change.before()));
            search.index(Searchables.of(complaint, complaint.subject()));
            change.lines().forEach(this::recordLine);
        }

        @Override
        public void assigned(Change.Assigned change) {
            UUID assignee = change.assignee();
            log(
                    actor,
                    complaint,
                    AuditFact.of(Action.ASSIGNED, complaint.reference(), Objects.toString(assignee, null)));
            if (assignee != null && !assignee.equals(change.before()) && !assignee.equals(actor.account())) {
                notices.assigned(complaint, actor.code(), assignee);
            }
        }

        @Override
        public void referred(Change.Referred change) {
            String party = change.organisation();
            search.forget(Searchables.ofReference(complaint, party, change.before()));
            search.index(Searchables.ofReference(
                    complaint, party, complaint.party(party).ownReference()));
            log(actor, complaint, AuditFact.of(Action.REFERRED, complaint.reference()));
        }

        /** The log vouches for the line, and for the complaint as it then stands. Gives the parties that now have more to do. */
        private Set<String> recordLine(HistoryLine line) {
            log(
                    actor,
                    complaint,
                    new AuditFact(
                            Action.STEP,
                            complaint.reference(),
                            line.step(),
                            line.checksum() + ComplaintChecksum.of(complaint)));
            return filing.refile(complaint);
        }
    }

    @RequiredArgsConstructor
    private final class OfEntry implements EntryChange.Follower {
        private final Actor actor;
        private final Complaint complaint;
        private final Entry entry;

        /** The parties that the change has given more to do. */
        private final Set<String> tasked;

        @Override
        public void added(EntryChange.Added change) {
            search.index(Searchables.of(entry));
            indexer.added(searchables.filesOf(complaint, entry));
            log(
                    actor,
                    complaint,
                    new AuditFact(
                            Action.ADDED, entry.id().toString(), entry.kind().code(), entry.checksum()));
        }

        @Override
        public void none(EntryChange.None change) {}

        @Override
        public void passed(EntryChange.Passed change) {
            search.index(Searchables.of(entry).readBy(List.of(change.reader())));
            indexer.give(searchables.filesOf(complaint, entry), change.reader());
            log(actor, complaint, AuditFact.of(Action.PASSED, entry.id(), change.reader()));
            if (!change.withStep()) {
                notices.passed(actor, complaint, entry, change.reader(), tasked.contains(change.reader()));
            }
        }

        @Override
        public void recalled(EntryChange.Recalled change) {
            forget(entry, change.lost());
            change.lost().forEach(reader -> notices.withdraw(reader, entry));
            letterTasks.recalled(complaint, entry, change.lost());
            if (change.lost().isEmpty()) {
                letterTasks.consentTakenBack(complaint, entry);
            }
            (change.lost().isEmpty() ? List.of(change.from()) : change.lost())
                    .forEach(reader -> log(actor, complaint, AuditFact.of(Action.RECALLED, entry.id(), reader)));
        }

        @Override
        public void released(EntryChange.Released change) {
            forget(entry, change.lost());
        }

        @Override
        public void consentChanged(EntryChange.ConsentChanged change) {
            Action action = switch (change.consent()) {
                case REQUESTED -> Action.CONSENT_REQUESTED;
                case GRANTED -> Action.CONSENTED;
                case RECORDED -> Action.CONSENT_RECORDED;
                case DECLINED -> Action.CONSENT_DECLINED;
            };
            log(actor, complaint, AuditFact.of(action, entry.id(), change.operator()));
            if (change.consent() == Consent.DECLINED) {
                letterTasks.consentTakenBack(complaint, entry);
            }
            if (change.consent() == Consent.REQUESTED) {
                notices.consentRequested(actor, complaint, entry);
            } else if (change.answersRequest() || !tasked.isEmpty()) {
                notices.consentAnswered(actor, complaint, entry, change, tasked);
            }
        }

        @Override
        public void kept(EntryChange.Kept change) {}

        @Override
        public void moved(EntryChange.Moved change) {
            search.forget(Searchables.of(entry).in(change.from()));
            fileWords.move(searchables.filesOf(complaint, entry));
            search.index(Searchables.of(entry));
        }
    }

    private void forget(Entry entry, Collection<String> readers) {
        search.forget(Searchables.of(entry).readBy(readers));
        fileWords.forget(entry.serial(), readers);
    }

    /** Of an operator that is about to be released. */
    void forgetReference(Complaint complaint, String operator) {
        search.forget(Searchables.ofReference(
                complaint, operator, complaint.party(operator).ownReference()));
    }

    /** For a change that no verb tells of. */
    void refile(Complaint complaint) {
        filing.refile(complaint);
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
        touch(complaint);
    }

    /** Also for what changes nothing, such as a download. */
    void log(Actor actor, Complaint complaint, AuditFact fact) {
        log.record(complaint.reference(), actor.author(), fact);
        touch(complaint);
    }

    void beginCarrying(Complaint complaint) {
        complaint.carry(true);
        carriages.begin(complaint.id());
    }

    private void touch(Complaint complaint) {
        if (complaint.carried()) {
            carriages.touch(complaint.id());
        }
    }
}
