package org.envalira.complaint;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Correspondence;
import org.envalira.account.Presence;
import org.envalira.account.Presences;
import org.envalira.complaint.carried.Carriages;
import org.envalira.complaint.letter.KeptLetter;
import org.envalira.complaint.letter.KeptLetters;
import org.envalira.complaint.letter.LetterContent;
import org.envalira.complaint.request.LetterSent;
import org.envalira.complaint.view.ComplaintView;
import org.envalira.complaint.view.EntryView;
import org.envalira.complaint.view.HistoryLineView;
import org.envalira.complaint.view.LetterBrief;
import org.envalira.complaint.view.Reference;
import org.envalira.complaint.view.Summary;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.OrganisationCode;
import org.envalira.directory.Organisations;
import org.envalira.files.SealedFiles;
import org.envalira.input.Faults;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Says what a letter has to tell, keeps its draft, and notes that it was sent. */
@Service
@RequiredArgsConstructor
public class OutgoingLetters {
    /** For one addressee of one complaint. Older ones give way. */
    private static final int MOST_DRAFTS = 5;

    private final Complaints complaints;
    private final ComplaintViews views;
    private final Entries entries;
    private final EntryViews entryViews;
    private final ComplaintRecorder recorder;
    private final KeptLetters letters;
    private final Carriages carriages;
    private final Presences presences;
    private final Organisations organisations;
    private final SealedFiles files;
    private final Moment.Source time;

    /** The parties that the actor writes to. */
    @Transactional(readOnly = true)
    public List<Organisation> addressees(Actor actor, Summary complaint) {
        return !actor.isAdministration()
                ? List.of()
                : complaint.parties().stream()
                        .filter(party -> actor.organisation()
                                        .equals(presences.of(party.code()).writer())
                                && presences.addresseeFor(party.code()).equals(party))
                        .toList();
    }

    /** The addressee is asked for only once the actor is known to handle the complaint. */
    @Transactional(readOnly = true)
    public LetterBrief brief(Actor actor, Reference reference, Supplier<OrganisationCode> to) {
        Complaint complaint = complaints.get(actor, reference);
        actor.requireHandler();
        actor.requireAdministration();
        Organisation addressee = addressee(actor, complaint, to.get());
        Moment now = time.now();
        Actor standIn = Correspondence.standingIn(actor, addressee, now.today());
        List<Entry> shared = entries.of(actor, complaint).stream()
                .filter(entry -> entry.isReadBy(addressee.code()))
                .toList();
        LetterNews news = complaint.party(addressee.code()).news();
        return new LetterBrief(
                standIn,
                views.view(standIn, complaint),
                views.summary(actor, complaint, now),
                EntryView.withCorrections(entryViews.views(standIn, shared, entry -> complaint)),
                news.latestNews(),
                news.toldLines(),
                letters.of(complaint.id()).stream()
                        .filter(letter -> letter.wasSentTo(addressee.code()))
                        .flatMap(letter -> letter.content().entries().stream())
                        .collect(Collectors.toSet()),
                news.hasReminder(),
                news.hasRecall(),
                complaints.isCarried(complaint)
                        && presences.of(addressee.code()).paired());
    }

    private Organisation addressee(Actor actor, Complaint complaint, OrganisationCode code) {
        Organisation addressee = organisations
                .findFor(actor, code.text())
                .orElseThrow(() -> Refusal.invalid("to", "field.not-an-organisation"));
        Presence presence = presences.of(addressee.code());
        if (presence.here()) {
            throw Refusal.conflict("letter.is-here", addressee);
        }
        if (!actor.organisation().equals(presence.writer())
                || !presences.addresseeFor(addressee.code()).equals(addressee)) {
            throw Refusal.forbidden("letter.through-administration", addressee);
        }
        if (complaint.sideOf(addressee.code()).isEmpty()) {
            throw Refusal.conflict("letter.no-party", addressee);
        }
        return addressee;
    }

    /** The second change is made in the same transaction. */
    public KeptLetter keepDraft(
            Actor actor, LetterBrief brief, LetterContent content, Upload.Content mail, Runnable alongside) {
        String to = brief.to().code();
        return files.store(List.of(mail), stored -> {
            Complaint complaint =
                    complaints.getForChange(actor, Reference.of(brief.ours().reference()));
            addressee(actor, complaint, OrganisationCode.of(to));
            letters.of(complaint.id()).stream()
                    .filter(letter -> letter.isDraftTo(to))
                    .skip(MOST_DRAFTS - 1)
                    .forEach(letters::erase);
            KeptLetter draft = new KeptLetter(
                    UUID.randomUUID(),
                    complaint.id(),
                    actor.code(),
                    to,
                    time.now().instant(),
                    null,
                    requireNonNull(stored.get(mail)).id(),
                    requireNonNull(stored.get(mail)).size(),
                    content);
            requireNothingRecalled(actor, complaint, draft);
            letters.addDraft(draft);
            alongside.run();
            return draft;
        });
    }

    /** The actor's own, and those that were sent to it. The latest first. */
    @Transactional(readOnly = true)
    public List<KeptLetter> of(Actor actor, Reference reference) {
        return letters.of(complaints.get(actor, reference).id()).stream()
                .filter(letter -> isReadBy(actor, letter))
                .toList();
    }

    private static boolean isReadBy(Actor actor, KeptLetter letter) {
        return letter.wasSentTo(actor.code())
                || (letter.writer().equals(actor.code()) && (letter.sentOn() != null || actor.isHandler()));
    }

    private Complaint complaintOf(Actor actor, KeptLetter letter) {
        return complaints.withIds(actor, List.of(letter.complaintId())).stream()
                .findFirst()
                .orElseThrow(Refusal::missing);
    }

    private KeptLetter get(Actor actor, UUID id) {
        return letters.find(id).filter(letter -> isReadBy(actor, letter)).orElseThrow(Refusal::missing);
    }

    @Transactional(readOnly = true)
    public Upload mail(Actor actor, UUID id) {
        KeptLetter letter = get(actor, id);
        Complaint complaint = complaintOf(actor, letter);
        requireNothingRecalled(actor, complaint, letter);
        return new Upload(
                complaint.reference() + "-" + letter.addressee() + ".eml",
                letter.size(),
                () -> files.open(letter.file()));
    }

    /** A letter must not give back what was recalled from the actor, nor a draft take along what was recalled from its addressee. */
    private void requireNothingRecalled(Actor actor, Complaint complaint, KeptLetter letter) {
        if (!isStillRead(actor, complaint, letter, letter.sentOn() == null ? letter.addressee() : actor.code())) {
            throw Refusal.conflict(letter.sentOn() == null ? "letter.draft-recalled" : "letter.holds-recalled");
        }
    }

    /** Saying it again changes nothing. */
    @Transactional
    public ComplaintView sent(Actor actor, UUID id, Input<LetterSent> input) {
        Complaint complaint = complaints.lock(actor, complaintOf(actor, get(actor, id)));
        KeptLetter letter = get(actor, id);
        actor.requireHandler();
        Moment now = time.now();
        LocalDate day = requireNonNullElse(
                input.checked((request, faults) -> checkDay(complaint, request.on(), now, faults))
                        .on(),
                now.today());
        if (letter.sentOn() == null) {
            String to = letter.addressee();
            letters.markSent(letter, day);
            if (complaints.isCarried(complaint) && presences.of(to).paired()) {
                carriages.wentByLetter(complaint.id());
            }
            letters.of(complaint.id()).stream()
                    .filter(other -> other.isDraftTo(to))
                    .forEach(letters::erase);
            complaint.sideOf(to).map(side -> complaint.party(to)).ifPresent(party -> {
                LetterNews told = party.news()
                        .toldUpTo(letter.content().news(), letter.content().lines());
                // Something may have been recalled between the draft and now.
                party.note(
                        isStillRead(actor, complaint, letter, to)
                                ? told
                                : told.with(/* reminder= */ false, /* recall= */ true));
            });
            HistoryLine line = HistoryLine.of(HistoryLineView.Aside.SEND_LETTER, actor, now)
                    .about(to);
            recorder.record(
                    actor,
                    complaint,
                    complaint.note(day.equals(now.today()) ? line : line.changing("sentOn", null, day)));
        }
        return views.view(actor, complaint);
    }

    private boolean isStillRead(Actor actor, Complaint complaint, KeptLetter letter, String reader) {
        return entries.of(actor, complaint).stream()
                .filter(entry -> entry.isReadBy(reader))
                .map(Entry::id)
                .collect(Collectors.toSet())
                .containsAll(letter.content().entries());
    }

    private static void checkDay(Complaint complaint, @Nullable LocalDate day, Moment now, Faults faults) {
        if (day != null && day.isAfter(now.today())) {
            faults.fault("on", "field.in-the-future");
        } else if (day != null && day.isBefore(complaint.deadline().notifiedOn())) {
            faults.fault(
                    "on", "letter.before-complaint", day, complaint.deadline().notifiedOn());
        }
    }

    /** Ends the task with no letter, as after a telephone call. The next letter still tells of all that has happened. */
    @Transactional
    public ComplaintView doWithout(Actor actor, LetterBrief brief, int news) {
        Complaint complaint =
                complaints.getForChange(actor, Reference.of(brief.ours().reference()));
        Party party = complaint.party(
                addressee(actor, complaint, OrganisationCode.of(brief.to().code()))
                        .code());
        party.note(party.news().toldUpTo(news, 0));
        recorder.refile(complaint);
        return views.view(actor, complaint);
    }
}
