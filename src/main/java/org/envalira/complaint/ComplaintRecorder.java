package org.envalira.complaint;

import lombok.RequiredArgsConstructor;
import org.envalira.account.Notifier;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.complaint.step.Step;
import org.envalira.directory.Actor;
import org.envalira.notification.NoticeContent;
import org.envalira.notification.NoticeKind;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Writes down what happens to a complaint, and tells those who may know: its history, the log and the notices. */
@Component
@RequiredArgsConstructor
class ComplaintRecorder {
    private final AuditLog log;
    private final Notifier notifier;
    private final Moment.Source time;
    private final QueueIndex queues;

    void begin(Actor actor, Complaint complaint) {
        log.startChain(complaint.reference, actor.author());
    }

    /** Called after the change: the record vouches for the event, and for the complaint as it then stands. */
    void record(Actor actor, Complaint complaint, HistoryLine event) {
        complaint.history.add(event);
        queues.refile(complaint);
        log(
                actor,
                complaint,
                new AuditFact(Action.STEP, complaint.reference, event.step(), event.checksum() + complaint.checksum()));
    }

    void log(Actor actor, Complaint complaint, AuditFact fact) {
        log.record(complaint.reference, actor.author(), fact);
    }

    /** Tells the other parties that can see the step. The notice names places in the chain, never an organisation. */
    void announce(Complaint complaint, HistoryLine event) {
        NoticeContent.About about = complaint.about(time.now());
        String author = complaint.party(event.organisation()).side.key();
        boolean escalation = event.step().equals(Step.ESCALATE.code());
        for (String party : complaint.chain()) {
            NoticeContent content = NoticeContent.of(
                    NoticeKind.STEP,
                    about,
                    "event." + event.step(),
                    author,
                    party.equals(event.operator()) ? "notice.you" : "notice.an-operator");
            if (wroteTheLetter(event.recordedBy(), party)) {
                continue;
            }
            if (escalation) {
                notifier.tellUpTo(about.level(), party, complaint.party(party).assignee, content);
            } else if (!party.equals(event.organisation()) && complaint.mayKnowOf(party, event.operator())) {
                notifier.tell(party, complaint.party(party).assignee, content);
            }
        }
    }

    void tell(Complaint complaint, String party, NoticeKind kind, String key) {
        notifier.tell(party, complaint.party(party).assignee, NoticeContent.of(kind, complaint.about(time.now()), key));
    }

    void tellOfEntry(Actor actor, Complaint complaint, Entry entry, String party, NoticeKind kind, String key) {
        if (!wroteTheLetter(actor.author().recordedBy(), party)) {
            notifier.tell(
                    party,
                    complaint.party(party).assignee,
                    NoticeContent.of(kind, complaint.about(time.now()), key).concerning(entry.id));
        }
    }

    /** The side whose letter is being recorded need not be written to about it. */
    private boolean wroteTheLetter(@Nullable String recordedBy, String party) {
        return recordedBy != null && notifier.isReachedByLetter(party);
    }
}
