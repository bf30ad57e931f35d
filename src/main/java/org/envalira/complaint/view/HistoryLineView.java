package org.envalira.complaint.view;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.envalira.complaint.step.Step;
import org.envalira.directory.Organisation;
import org.envalira.language.Coded;
import org.envalira.language.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * A line of the history.
 *
 * @param step a step's code, or one of {@link Aside}
 * @param person who did it, if they are of the reader's organisation
 * @param field of the summary that was changed, with its value {@code before} if the reader was a party then
 * @param crossed whether it crossed another step in the post, and so does not count
 * @param text the id of its text, which the reader may be unable to read: so it is never written out
 */
public record HistoryLineView(
        String step,
        Organisation organisation,
        Instant at,
        @Nullable Organisation onBehalfOf,
        @Nullable Organisation operator,
        @Nullable String person,
        @Nullable Organisation recordedBy,
        @Nullable LocalDate letterOn,
        @Nullable String field,
        @Nullable String before,
        @Nullable String after,
        boolean crossed,
        @JsonIgnore @Nullable UUID text) {
    /** What the history records besides steps. */
    public enum Aside implements Coded {
        AMEND,
        MOVE_DEADLINE,
        ACKNOWLEDGE_ESCALATION,
        IMPORT,
        UPDATE_IMPORT,
        UNDO_IMPORT,
        CORRECT_LETTER_DATE,
        RECOUNT,
        SEND_LETTER,
        CROSS,
        ALIGN;

        /** The codes of the lines that an old register writes. */
        public static List<String> ofImports() {
            return List.of(IMPORT.code(), UPDATE_IMPORT.code(), UNDO_IMPORT.code());
        }
    }

    public Phrase sentence() {
        return Phrase.of(
                "event." + step + (operator != null && step.equals(Step.REMIND.code()) ? "-operator" : ""),
                onBehalfOf == null ? organisation : Phrase.of("event.on-behalf", organisation, onBehalfOf),
                operator == null ? "" : operator);
    }

    /** What the step changed, if it changed a value. */
    public @Nullable Phrase change() {
        if (field == null) {
            return null;
        }
        Phrase label = Phrase.of("label." + field);
        if (after == null) {
            return label;
        }
        return before == null
                ? Phrase.of("event.value", label, value(field, after))
                : Phrase.of("event.change", label, value(field, before), value(field, after));
    }

    private static Object value(String field, String stored) {
        return switch (field) {
            case "harm", "technology", "outcome", "state" -> Phrase.of(field + "." + stored);
            case "notifiedOn", "deadline", "answerBy", "expectedOn", "letterOn", "sentOn", "endedOn" ->
                LocalDate.parse(stored);
            default -> stored.isEmpty() ? "–" : stored;
        };
    }
}
