package org.envalira.complaint;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.complaint.letter.KeptLetters;
import org.envalira.complaint.step.Side;
import org.envalira.complaint.step.State;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.ComplaintView;
import org.envalira.complaint.view.Reference;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Finds the complaint that a letter is about, and what the letter can do to it. */
@Service
@Transactional(readOnly = true)
@RequiredArgsConstructor
public class LetterMatches {
    private static final Pattern REFERENCE = Pattern.compile("(?i)\\b[A-Z]{2}-\\d{4}-\\d{6}\\b");
    private static final int MOST_REFERENCES = 20;

    /** A shorter one, such as "12", would be found in any text. */
    private static final int SHORTEST_OWN_REFERENCE = 5;

    private static final int DAYS_AFTER_THE_END = 60;

    private final Complaints complaints;
    private final ComplaintViews views;
    private final KeptLetters letters;
    private final Moment.Source time;

    /** By Envalira's reference, else by the recorder's or the writer's own, in the first of the texts that has one. */
    public Optional<Reference> complaintIn(Actor recorder, @Nullable Organisation writer, List<String> texts) {
        Map<String, List<String>> own = complaints.ownReferences(
                recorder.code(),
                writer == null ? List.of(recorder.code()) : List.of(recorder.code(), writer.code()),
                time.now().today().minusDays(DAYS_AFTER_THE_END));
        return texts.stream()
                .flatMap(text -> Stream.concat(
                        REFERENCE
                                .matcher(text)
                                .results()
                                .map(MatchResult::group)
                                .distinct()
                                .limit(MOST_REFERENCES),
                        ownReferenceIn(text, own).stream()))
                .flatMap(reference -> find(writer == null ? recorder.code() : writer.code(), Reference.of(reference))
                        .or(() -> find(recorder.code(), Reference.of(reference)))
                        .stream())
                .map(complaint -> Reference.of(complaint.reference()))
                .findFirst();
    }

    /** Empty also where two complaints could be meant. */
    private static Optional<String> ownReferenceIn(String text, Map<String, List<String>> own) {
        String lower = text.toLowerCase(Locale.ROOT);
        Set<String> found = own.keySet().stream()
                .filter(reference -> reference.length() >= SHORTEST_OWN_REFERENCE
                        && lower.contains(reference.toLowerCase(Locale.ROOT)))
                .filter(reference -> Pattern.compile(
                                "(?iu)(?<![\\p{L}\\d])" + Pattern.quote(reference) + "(?![\\p{L}\\d])")
                        .matcher(text)
                        .find())
                .flatMap(reference -> requireNonNull(own.get(reference)).stream())
                .collect(Collectors.toSet());
        return found.size() == 1 ? found.stream().findFirst() : Optional.empty();
    }

    /** One that was merged stands for the one that it went into. */
    Optional<Complaint> find(String party, Reference reference) {
        return complaints
                .find(party, reference)
                .map(found -> Optional.ofNullable(found.mergedInto())
                        .flatMap(kept -> find(party, Reference.of(kept)))
                        .orElse(found));
    }

    /** As the writer sees it. Its steps include those that an acknowledgement would open, since a letter implies that. Empty if the writer is no party. */
    public Optional<ComplaintView> seenBy(Actor writer, Reference reference) {
        return find(writer.code(), reference).map(complaint -> {
            ComplaintView view = views.view(writer, complaint);
            return new ComplaintView(
                    view.summary(),
                    Arrays.stream(Step.values())
                            .filter(step ->
                                    view.steps().contains(step) || impliesAcknowledgement(complaint, writer, step))
                            .toList(),
                    view.history(),
                    view.mergedInto(),
                    view.recurrenceOf(),
                    view.reopenUntil());
        });
    }

    static boolean impliesAcknowledgement(Complaint complaint, Actor writer, Step step) {
        return complaint.state() == State.FORWARDED
                && writer.code().equals(complaint.neighbour())
                && step.isFor(Side.NEIGHBOUR)
                && step != Step.RELEASE_OPERATOR
                && !step.startsFrom(State.FORWARDED)
                && step.startsFrom(State.INVESTIGATING);
    }

    /** The complaints on which the same message was recorded before. */
    public List<String> recordedOn(Actor recorder, List<String> digests) {
        return letters.recordedOn(recorder.code(), digests);
    }
}
