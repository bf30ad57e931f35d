package org.envalira.complaint;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiConsumer;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Notifier;
import org.envalira.account.Presences;
import org.envalira.complaint.step.Side;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.EntryKind;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisations;
import org.envalira.language.Coded;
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
    private final Organisations organisations;
    private final Moment.Source time;

    /**
     * Tells the other parties that can see the step. Its mail names places in the chain, never an organisation.
     *
     * @param tasked the parties that the step has given chores
     */
    void announce(Complaint complaint, HistoryLine event, Set<String> tasked) {
        Step step = Coded.find(Step.class, event.step()).orElse(null);
        if (step == Step.RELEASE_OPERATOR) {
            inbox.withdraw(requireNonNull(event.operator()), complaint.reference());
        }
        NoticeContent.About about = complaint.about(time.now());
        Side author = complaint.party(event.organisation()).side();
        for (String party : step == Step.REMIND ? Turns.toRemind(complaint, event.organisation()) : complaint.chain()) {
            NoticeContent content = NoticeContent.of(
                            step == Step.REMIND ? NoticeKind.REMINDER : NoticeKind.STEP,
                            about,
                            "event." + event.step(),
                            author.keyFor(complaint.party(party).side()),
                            party.equals(event.operator()) ? "notice.you" : "notice.an-operator")
                    .shownAs(
                            List.of("event." + event.step()),
                            nameOf(event.organisation()),
                            nameOf(requireNonNullElse(event.operator(), party)));
            if (wroteTheLetter(event.recordedBy(), event.organisation(), party)) {
                continue;
            }
            if (step == Step.ESCALATE) {
                notifier.tellUpTo(about.level(), party, complaint.party(party).assignee(), content);
            } else if (!party.equals(event.organisation()) && complaint.mayKnowOf(party, event.operator())) {
                notifier.tell(
                        party,
                        complaint.party(party).assignee(),
                        content.urgentIf(
                                tasked.contains(party) || (step != null && isUrgent(step, complaint.party(party)))));
            }
        }
    }

    /** A complaint that first reaches a party waits on it, but for one that was logged for its complainant. */
    private static boolean isUrgent(Step step, Party party) {
        return step.ends()
                || step == Step.REMIND
                || step == Step.REPORT
                || (party.awaitedSince() != null && !step.keepsTurns());
    }

    private String nameOf(String organisation) {
        return organisations.get(organisation).toString();
    }

    /** At once if it is a task, or evidence for an answer that is awaited. */
    void passed(Actor actor, Complaint complaint, Entry entry, String reader, boolean task) {
        boolean needed = entry.kind() == EntryKind.SITE_CHECK
                && complaint.party(reader).side() == Side.NAMED
                && complaint.party(reader).awaitedSince() != null;
        tellOfEntry(
                actor,
                complaint,
                entry,
                reader,
                about(
                                complaint,
                                NoticeKind.ENTRY,
                                "notice.entry." + entry.kind().code())
                        .shownAs(List.of("notice.passed", entry.kind().key()), nameOf(actor.code()))
                        .urgentIf(task || needed));
    }

    void correctedForOwner(Actor actor, Complaint complaint, Entry correction) {
        tellOfEntry(
                actor,
                complaint,
                correction,
                correction.owner(),
                about(complaint, NoticeKind.ENTRY, "notice.corrected-for-you").urgentIf(false));
    }

    private NoticeContent about(Complaint complaint, NoticeKind kind, String key) {
        return NoticeContent.of(kind, complaint.about(time.now()), key);
    }

    void tell(Complaint complaint, String party, NoticeKind kind, String key) {
        notifier.tell(
                party,
                complaint.party(party).assignee(),
                about(complaint, kind, key).urgentIf(false));
    }

    void assigned(Complaint complaint, String party, UUID assignee) {
        notifier.tellOfAssignment(party, assignee, complaint.about(time.now()));
    }

    void deadlineMoved(Actor actor, Complaint complaint, String key) {
        complaint.chain().stream()
                .filter(party -> !party.equals(actor.code())
                        && !wroteTheLetter(actor.author().recordedBy(), actor.code(), party))
                .forEach(party -> tell(complaint, party, NoticeKind.DEADLINE, key));
    }

    /** The complainant's administration is asked too, where it answers for a complainant that has no account. Only the first of several requests is urgent. */
    void consentRequested(Actor actor, Complaint complaint, Entry entry) {
        BiConsumer<String, String> ask = (party, key) -> tellOfEntry(
                actor,
                complaint,
                entry,
                party,
                about(complaint, NoticeKind.CONSENT, key)
                        .urgentIf(complaint.party(party).chores().consentsAsked() <= 1));
        ask.accept(entry.owner(), "notice.consent-requested");
        String home = complaint.home();
        if (entry.owner().equals(complaint.complainant())
                && !presences.of(entry.owner()).here()
                && entry.isReadBy(home)
                && !home.equals(actor.code())) {
            ask.accept(home, "notice.consent-requested-by-letter");
        }
    }

    /** The administrations that read the entry are told. */
    void consentAnswered(
            Actor actor, Complaint complaint, Entry entry, EntryChange.ConsentChanged answer, Set<String> tasked) {
        String key = answer.consent().allows() ? "notice.consent-granted" : "notice.consent-declined";
        complaint.chain().stream()
                .filter(party -> !complaint.party(party).side().isOperator()
                        && entry.isReadBy(party)
                        && !party.equals(actor.code()))
                .forEach(party -> tellOfEntry(
                        actor,
                        complaint,
                        entry,
                        party,
                        about(complaint, NoticeKind.CONSENT, key)
                                .urgentIf(tasked.contains(party) && !entry.followsConsentFor(answer.operator()))));
    }

    void withdraw(String party, Entry entry) {
        inbox.withdraw(party, entry.id());
    }

    private void tellOfEntry(Actor actor, Complaint complaint, Entry entry, String party, NoticeContent content) {
        if (!wroteTheLetter(actor.author().recordedBy(), actor.code(), party)) {
            notifier.tell(party, complaint.party(party).assignee(), content.concerning(entry.id()));
        }
    }

    /** The side whose letter or parcel is being recorded need not be written to about it. */
    private boolean wroteTheLetter(@Nullable String recordedBy, String author, String party) {
        return (recordedBy != null || presences.of(author).paired())
                && presences.of(party).isByLetter()
                && presences.addresseeFor(party).equals(presences.addresseeFor(author));
    }
}
