package org.envalira.complaint;

import static java.util.Objects.requireNonNull;

import java.util.UUID;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Notifier;
import org.envalira.account.Presences;
import org.envalira.complaint.step.Side;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.Consent;
import org.envalira.directory.Actor;
import org.envalira.notification.NoticeContent;
import org.envalira.notification.NoticeKind;
import org.envalira.notification.Notices;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Decides which parties are told of a change to a complaint, and in which words. */
@Component
@RequiredArgsConstructor
class ComplaintNotices {
    private final Presences presences;
    private final Notices inbox;
    private final Notifier notifier;
    private final Moment.Source time;

    /** Tells the other parties that can see the step. The notice names places in the chain, never an organisation. */
    void announce(Complaint complaint, HistoryLine event) {
        if (event.step().equals(Step.RELEASE_OPERATOR.code())) {
            inbox.withdraw(requireNonNull(event.operator()), complaint.reference());
        }
        NoticeContent.About about = complaint.about(time.now());
        Side author = complaint.party(event.organisation()).side();
        boolean escalation = event.step().equals(Step.ESCALATE.code());
        for (String party : complaint.chain()) {
            NoticeContent content = NoticeContent.of(
                    NoticeKind.STEP,
                    about,
                    "event." + event.step(),
                    author.keyFor(complaint.party(party).side()),
                    party.equals(event.operator()) ? "notice.you" : "notice.an-operator");
            if (wroteTheLetter(event.recordedBy(), party)) {
                continue;
            }
            if (escalation) {
                notifier.tellUpTo(about.level(), party, complaint.party(party).assignee(), content);
            } else if (!party.equals(event.organisation()) && complaint.mayKnowOf(party, event.operator())) {
                notifier.tell(party, complaint.party(party).assignee(), content);
            }
        }
    }

    void tell(Complaint complaint, String party, NoticeKind kind, String key) {
        notifier.tell(
                party, complaint.party(party).assignee(), NoticeContent.of(kind, complaint.about(time.now()), key));
    }

    void assigned(Complaint complaint, String party, UUID assignee) {
        notifier.tellOfAssignment(party, assignee, complaint.about(time.now()));
    }

    void deadlineMoved(Actor actor, Complaint complaint, String key) {
        complaint.chain().stream()
                .filter(party -> !party.equals(actor.code())
                        && !wroteTheLetter(actor.author().recordedBy(), party))
                .forEach(party -> tell(complaint, party, NoticeKind.DEADLINE, key));
    }

    /** The complainant's administration is asked too, where it answers for a complainant that has no account. */
    void consentRequested(Actor actor, Complaint complaint, Entry entry) {
        tellOfEntry(actor, complaint, entry, entry.owner(), NoticeKind.CONSENT, "notice.consent-requested");
        String home = complaint.home();
        if (entry.owner().equals(complaint.complainant())
                && !presences.of(entry.owner()).here()
                && entry.isReadBy(home)
                && !home.equals(actor.code())) {
            tellOfEntry(actor, complaint, entry, home, NoticeKind.CONSENT, "notice.consent-requested-by-letter");
        }
    }

    /** The administrations that read the entry are told. */
    void consentAnswered(Actor actor, Complaint complaint, Entry entry, Consent answer) {
        String key = answer.allows() ? "notice.consent-granted" : "notice.consent-declined";
        complaint.chain().stream()
                .filter(party -> !complaint.party(party).side().isOperator()
                        && entry.isReadBy(party)
                        && !party.equals(actor.code()))
                .forEach(party -> tellOfEntry(actor, complaint, entry, party, NoticeKind.CONSENT, key));
    }

    void withdraw(String party, Entry entry) {
        inbox.withdraw(party, entry.id());
    }

    void tellOfEntry(Actor actor, Complaint complaint, Entry entry, String party, NoticeKind kind, String key) {
        if (!wroteTheLetter(actor.author().recordedBy(), party)) {
            notifier.tell(
                    party,
                    complaint.party(party).assignee(),
                    NoticeContent.of(kind, complaint.about(time.now()), key).concerning(entry.id()));
        }
    }

    /** The side whose letter is being recorded need not be written to about it. */
    private boolean wroteTheLetter(@Nullable String recordedBy, String party) {
        return recordedBy != null && presences.of(party).isByLetter();
    }
}
