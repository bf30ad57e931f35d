package org.envalira.complaint;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Versions;
import org.envalira.complaint.request.LetterDatesCorrection;
import org.envalira.complaint.view.ComplaintView;
import org.envalira.complaint.view.HistoryLineView;
import org.envalira.complaint.view.Reference;
import org.envalira.directory.Actor;
import org.envalira.input.Faults;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.language.Phrase;
import org.envalira.parsing.Dates;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The administration that recorded a letter corrects its date, and every day that follows from it is counted anew. */
@Service
@Transactional
@RequiredArgsConstructor
public class LetterDates {

    /**
     * A step that came by letter.
     *
     * @param field under which its date is corrected
     */
    public record DatedStep(String field, HistoryLineView line) {}

    /**
     * What the reader can correct.
     *
     * @param notifiedOn as the letters give it; null unless the complaint itself came by letter
     * @param miscounted whether its days were counted from when the letters were recorded, as release 0.2 did
     */
    public record Correctable(
            ComplaintView complaint,
            List<DatedStep> steps,
            @Nullable LocalDate notifiedOn,
            boolean miscounted) {}

    private record Checked(Recount recount, LocalDate notifiedOn) {}

    private final Complaints complaints;
    private final ComplaintViews views;
    private final ComplaintRecorder recorder;

    private final Versions versions;
    private final Moment.Source time;
    private final Clock clock;

    /** Empty for a reader that recorded none of its letters. */
    @Transactional(readOnly = true)
    public Optional<Correctable> of(Actor actor, ComplaintView view) {
        if (!actor.isHandler() || view.history().stream().allMatch(line -> line.recordedBy() == null)) {
            return Optional.empty();
        }
        Complaint complaint = complaints.get(actor, Reference.of(view.reference()));
        Map<Integer, Integer> positions = recordedBy(actor, complaint);
        if (positions.isEmpty()) {
            return Optional.empty();
        }
        Recount recount = new Recount(complaint, Map.of(), clock.getZone());
        return Optional.of(new Correctable(
                view,
                positions.keySet().stream()
                        .filter(number -> number <= view.history().size())
                        .map(number ->
                                new DatedStep(fieldOf(number), view.history().get(number - 1)))
                        .toList(),
                positions.containsValue(0) ? recount.noticeDate() : null,
                !recount.agreesWith(recount.copy(recount.noticeDate(), time.now()))));
    }

    @Transactional(readOnly = true)
    public Correctable toCorrect(Actor actor, Reference reference) {
        return of(actor, views.view(actor, complaints.get(actor, reference)))
                .orElseThrow(() -> Refusal.forbidden("letter-dates.not-yours"));
    }

    /** Also after the complaint has ended. With no date changed, it only counts anew. */
    public ComplaintView correct(Actor actor, Reference reference, Input<LetterDatesCorrection> input) {
        Complaint complaint = complaints.getForChange(actor, reference);
        actor.requireHandler();
        Map<Integer, Integer> positions = recordedBy(actor, complaint);
        if (positions.isEmpty()) {
            throw Refusal.forbidden("letter-dates.not-yours");
        }
        Moment now = time.now();
        Checked checked = input.valid((request, faults) -> {
            Turns.requireSeen(complaint, actor.code(), request.seen());
            return check(complaint, positions, request, faults);
        });
        Complaint copy = checked.recount().copy(checked.notifiedOn(), now);
        List<HistoryLine> corrections = checked.recount().corrected().entrySet().stream()
                .map(letter -> complaint.letters().correction(letter.getKey(), letter.getValue(), actor, now))
                .toList();
        if (!corrections.isEmpty() || !checked.recount().agreesWith(copy)) {
            recorder.record(actor, complaint, complaint.takeDaysOf(copy, corrections, actor, now));
        }
        return views.view(actor, complaint);
    }

    private Checked check(
            Complaint complaint, Map<Integer, Integer> positions, LetterDatesCorrection request, Faults faults) {
        Map<Integer, LocalDate> corrected = new TreeMap<>();
        positions.forEach((number, position) -> {
            LocalDate day = request.letters().parsed(fieldOf(number), Dates::day, Phrase.of("field.not-a-date"));
            if (day != null && !day.equals(complaint.letters().of(position))) {
                versions.checkPastDay(fieldOf(number), day, time.now().today(), faults);
                corrected.put(position, day);
            }
        });
        Recount recount = new Recount(complaint, corrected, clock.getZone());
        LocalDate notifiedOn = noticeDate(recount, request.notifiedOn(), positions.containsValue(0), faults);
        boolean later = notifiedOn.isAfter(complaint.deadline().notifiedOn());
        positions.forEach((number, position) -> {
            LocalDate day = requireNonNull(recount.letterOn(position));
            if ((later || corrected.containsKey(position)) && day.isBefore(notifiedOn)) {
                faults.fault(fieldOf(number), "letter.before-complaint", day, notifiedOn);
            }
        });
        return new Checked(recount, notifiedOn);
    }

    /** A form sends back the date that it showed, which is no wish to keep it when the first letter's changes. */
    private LocalDate noticeDate(Recount recount, @Nullable LocalDate typed, boolean byLetter, Faults faults) {
        if (typed == null || typed.equals(new Recount(recount.complaint(), Map.of(), recount.zone()).noticeDate())) {
            return recount.noticeDate();
        }
        if (byLetter) {
            NoticeDates.check(typed, requireNonNull(recount.letterOn(0)), true, versions, faults);
        } else {
            faults.fault("notifiedOn", "letter-dates.notice-not-by-letter");
        }
        return typed;
    }

    /** The position of each step that the actor's own organisation recorded, by its number in the history that the actor sees. */
    private static Map<Integer, Integer> recordedBy(Actor actor, Complaint complaint) {
        String own = actor.letter() == null
                ? actor.code()
                : actor.letter().recordedBy().code();
        List<HistoryLine> history = complaint.history();
        List<Integer> seen = IntStream.range(0, history.size())
                .filter(position ->
                        complaint.mayKnowOf(actor.code(), history.get(position).operator()))
                .boxed()
                .toList();
        Map<Integer, Integer> positions = new TreeMap<>();
        complaint
                .letters()
                .steps()
                .filter(position -> seen.contains(position)
                        && own.equals(history.get(position).recordedBy()))
                .forEach(position -> positions.put(seen.indexOf(position) + 1, position));
        return positions;
    }

    private static String fieldOf(int number) {
        return LetterDays.FIELD + "." + number;
    }
}
