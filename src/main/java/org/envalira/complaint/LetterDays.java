package org.envalira.complaint;

import java.time.Duration;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.HistoryLineView;
import org.envalira.directory.Actor;
import org.envalira.language.Coded;
import org.jspecify.annotations.Nullable;

/** The dates of the letters in a history, as they stand after any correction. A line never changes, so a later one corrects it. */
record LetterDays(List<HistoryLine> history) {

    /** A correcting line's field is this, a dot, and the position of the line that it corrects. */
    static final String FIELD = "letterOn";

    /** Null for a line that came by no letter. */
    @Nullable
    LocalDate of(int position) {
        if (history.get(position).letterOn() == null) {
            return null;
        }
        String field = FIELD + "." + position;
        return history.stream()
                .filter(line -> field.equals(line.field()))
                .reduce((earlier, later) -> later)
                .map(line -> LocalDate.parse(String.valueOf(line.newValue())))
                .orElse(history.get(position).letterOn());
    }

    /** An entry has the date of the step whose text it is, else that of the step recorded nearest to it from the same letter. */
    @Nullable
    LocalDate of(Entry entry) {
        LocalDate recorded = entry.letterOn();
        if (recorded == null) {
            return null;
        }
        return steps().filter(position -> recorded.equals(history.get(position).letterOn()))
                .filter(position -> entry.id().equals(history.get(position).entryId())
                        || entry.owner().equals(history.get(position).organisation()))
                .min(Comparator.comparing((Integer position) ->
                                !entry.id().equals(history.get(position).entryId()))
                        .thenComparing(position -> Duration.between(
                                        history.get(position).at(), entry.at())
                                .abs()))
                .map(this::of)
                .orElse(recorded);
    }

    /** The positions of the steps that came by letter. */
    Stream<Integer> steps() {
        return IntStream.range(0, history.size())
                .filter(position -> history.get(position).letterOn() != null
                        && Coded.find(Step.class, history.get(position).step()).isPresent())
                .boxed();
    }

    LocalDate lastReplyOr(LocalDate day) {
        return steps().filter(position -> history.get(position).step().equals(Step.REPLY.code()))
                .flatMap(position -> Stream.ofNullable(of(position)))
                .reduce(day, BinaryOperator.maxBy(Comparator.<LocalDate>naturalOrder()));
    }

    HistoryLine correction(int position, LocalDate day, Actor actor, Moment now) {
        return HistoryLine.of(HistoryLineView.Aside.CORRECT_LETTER_DATE, actor, now)
                .about(history.get(position).operator())
                .changing(FIELD + "." + position, of(position), day);
    }
}
