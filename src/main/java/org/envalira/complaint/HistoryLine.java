package org.envalira.complaint;

import jakarta.persistence.Embeddable;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.envalira.complaint.view.ComplaintDetails;
import org.envalira.complaint.view.HistoryLineView;
import org.envalira.crypto.Digests;
import org.envalira.directory.Actor;
import org.envalira.language.Coded;
import org.jspecify.annotations.Nullable;

/**
 * A line of the history, as stored.
 *
 * @param recordedBy the administration that recorded it from a letter
 * @param operator the named operator that it is by or about
 * @param entryId of its text
 */
@Embeddable
record HistoryLine(
        String step,
        String organisation,
        UUID accountId,
        @Nullable String recordedBy,
        @Nullable LocalDate letterOn,
        Instant at,
        boolean onBehalf,
        @Nullable String operator,
        @Nullable String field,
        @Nullable String oldValue,
        @Nullable String newValue,
        @Nullable UUID entryId) {
    private static final String CROSSED = "crossed.";

    static HistoryLine of(Coded what, Actor actor, Moment now) {
        return new HistoryLine(
                what.code(),
                actor.code(),
                actor.account(),
                actor.author().recordedBy(),
                actor.letterOn(),
                now.instant(),
                false,
                null,
                null,
                null,
                null,
                null);
    }

    HistoryLine onBehalf(boolean ofComplainant) {
        return with(ofComplainant, operator, field, oldValue, newValue, entryId);
    }

    HistoryLine about(@Nullable String namedOperator) {
        return with(onBehalf, namedOperator, field, oldValue, newValue, entryId);
    }

    HistoryLine changing(String changed, @Nullable Object before, Object after) {
        return with(onBehalf, operator, changed, Objects.toString(before, null), after.toString(), entryId);
    }

    HistoryLine withText(@Nullable UUID entry) {
        return with(onBehalf, operator, field, oldValue, newValue, entry);
    }

    HistoryLine dated(LocalDate letter) {
        return new HistoryLine(
                step,
                organisation,
                accountId,
                recordedBy,
                letter,
                at,
                onBehalf,
                operator,
                field,
                oldValue,
                newValue,
                entryId);
    }

    /** A line never changes, so a later one says that the line at a position does not count. */
    HistoryLine crossing(int position) {
        return with(onBehalf, null, CROSSED + position, null, null, null);
    }

    static Set<Integer> crossedIn(List<HistoryLine> history) {
        return history.stream()
                .filter(line -> line.step.equals(HistoryLineView.Aside.CROSS.code()))
                .map(line -> Integer.parseInt(String.valueOf(line.field).substring(CROSSED.length())))
                .collect(Collectors.toSet());
    }

    /** Without the position of another line. */
    @Nullable
    String shownField() {
        return correctsALetter() ? LetterDays.FIELD : step.equals(HistoryLineView.Aside.CROSS.code()) ? null : field;
    }

    boolean correctsALetter() {
        return step.equals(HistoryLineView.Aside.CORRECT_LETTER_DATE.code());
    }

    private HistoryLine with(
            boolean behalf,
            @Nullable String named,
            @Nullable String changed,
            @Nullable String before,
            @Nullable String after,
            @Nullable UUID text) {
        return new HistoryLine(
                step, organisation, accountId, recordedBy, letterOn, at, behalf, named, changed, before, after, text);
    }

    String checksum() {
        return Digests.of(
                step,
                organisation,
                accountId,
                recordedBy,
                letterOn,
                at.toEpochMilli(),
                onBehalf,
                operator,
                field,
                oldValue,
                newValue,
                entryId);
    }

    List<HistoryLine> forEachChange(ComplaintDetails from, ComplaintDetails to) {
        return IntStream.range(0, from.fields().size())
                .filter(field -> !from.fields().get(field).equals(to.fields().get(field)))
                .mapToObj(field -> changing(
                        from.fields().get(field).getKey(),
                        from.fields().get(field).getValue(),
                        to.fields().get(field).getValue()))
                .toList();
    }
}
