package org.envalira.complaint;

import static java.util.Objects.requireNonNull;

import java.util.List;
import lombok.RequiredArgsConstructor;
import org.envalira.account.NewsByLetter;
import org.envalira.account.Notifier;
import org.envalira.account.Presences;
import org.envalira.complaint.letter.KeptLetters;
import org.envalira.complaint.step.Side;
import org.envalira.complaint.view.Reference;
import org.envalira.directory.Organisation;
import org.envalira.directory.Peers;
import org.envalira.notification.NoticeContent;
import org.envalira.notification.NoticeKind;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Turns what would have been a notice into the task of writing a letter. Whoever causes that holds the complaint's lock. */
@Component
@RequiredArgsConstructor
class LetterTasks {
    private final Complaints complaints;
    private final QueueFiling filing;
    private final KeptLetters letters;
    private final Presences presences;
    private final Peers peers;
    private final Notifier notifier;
    private final Moment.Source time;

    @EventListener
    void follow(NewsByLetter news) {
        NoticeContent content = news.content();
        String addressee = news.addressee().code();
        Complaint complaint = complaints
                .find(
                        news.writer().code(),
                        Reference.of(requireNonNull(content.about()).reference()))
                .orElse(null);
        if (complaint == null
                || complaint.sideOf(addressee).isEmpty()
                || content.kind() == NoticeKind.ERASURE
                || (complaints.isCarried(complaint) && peers.isDirect() && peers.isThere(news.addressee()))) {
            return;
        }
        // What others do meanwhile is not worth a letter to a named operator. Its next one tells of it.
        if (complaint.party(addressee).side() != Side.NAMED
                || content.kind() != NoticeKind.STEP
                || !content.canWait()) {
            add(complaint, news, /* recall= */ false);
        }
    }

    /** What has left in a letter cannot be taken back, so its addressee is asked to delete it. */
    void recalled(Complaint complaint, Entry entry, List<String> lost) {
        for (String reader : lost) {
            Organisation writer = presences.of(reader).writer();
            if (writer != null
                    && complaints.isCarried(complaint)
                    && presences.of(reader).paired()) {
                // What the peer has recalled itself needs no letter back.
                if (!presences.of(entry.owner()).paired()) {
                    parcelDue(complaint, /* evenIfDirect= */ false);
                }
            } else if (writer != null
                    && letters.of(complaint.id()).stream()
                            .anyMatch(letter -> letter.wasSentTo(reader)
                                    && letter.content().entries().contains(entry.id()))) {
                add(
                        complaint,
                        new NewsByLetter(
                                writer,
                                presences.addresseeFor(reader),
                                NoticeContent.of(NoticeKind.ENTRY, complaint.about(time.now()))),
                        /* recall= */ true);
            }
        }
    }

    /** The paired installation may pass the entry on, or have done so, until it learns that its owner no longer consents. */
    void consentTakenBack(Complaint complaint, Entry entry) {
        if (complaints.isCarried(complaint)
                && !presences.of(entry.owner()).paired()
                && entry.readers().keySet().stream()
                        .anyMatch(reader -> presences.of(reader).paired())) {
            parcelDue(complaint, /* evenIfDirect= */ false);
        }
    }

    /** For what the paired installation has to learn, though no notice tells of it. */
    void parcelDue(Complaint complaint, boolean evenIfDirect) {
        peers.peer()
                .filter(peer -> evenIfDirect || !peer.direct())
                .ifPresent(peer -> add(
                        complaint,
                        new NewsByLetter(
                                requireNonNull(presences
                                        .of(peer.administration().code())
                                        .writer()),
                                peer.administration(),
                                NoticeContent.of(NoticeKind.ENTRY, complaint.about(time.now()), "notice.parcel-due")),
                        /* recall= */ false));
    }

    private void add(Complaint complaint, NewsByLetter news, boolean recall) {
        Party addressee = complaint.party(news.addressee().code());
        boolean reminder = news.content().isReminder();
        boolean known =
                reminder ? addressee.news().hasReminder() : addressee.news().isDue();
        addressee.note(addressee.news().with(reminder, recall));
        filing.refile(complaint);
        if (!known) {
            String writer = news.writer().code();
            notifier.tell(
                    writer,
                    complaint.party(writer).assignee(),
                    news.content()
                            .asPromptToWrite(
                                    "/complaints/" + complaint.reference() + "/letters?to="
                                            + news.addressee().code(),
                                    news.addressee().toString()));
        }
    }

    /** From now on it reads for itself. */
    @EventListener
    void end(Presences.Joining joining) {
        for (Complaint complaint : complaints.withLettersDueTo(joining.organisation())) {
            complaints.lock(complaint);
            complaint
                    .sideOf(joining.organisation())
                    .ifPresent(side -> complaint.party(joining.organisation()).note(LetterNews.NONE));
            filing.refile(complaint);
        }
    }
}
