package org.envalira.complaint;

import java.time.LocalDate;
import java.util.List;
import org.envalira.complaint.step.Outcome;
import org.envalira.complaint.step.ReplyFinding;
import org.envalira.complaint.step.Step;
import org.envalira.input.Upload;
import org.jspecify.annotations.Nullable;

/** A step with the values it was given, all checked. */
record CheckedStep(
        Step step,
        boolean onBehalf,
        String text,
        List<String> operators,
        @Nullable ReplyFinding finding,
        @Nullable LocalDate expectedOn,
        @Nullable LocalDate answerBy,
        @Nullable Outcome outcome,
        @Nullable LocalDate notifiedOn,
        @Nullable Complaint into,
        List<Entry> passed,
        List<Entry> consentAsked,
        boolean passOnConsent,
        boolean keepOthers,
        List<Upload> files) {

    Move by(String organisation, LocalDate day) {
        return new Move(
                step,
                organisation,
                day,
                null,
                answerBy,
                outcome,
                notifiedOn,
                into == null ? null : into.reference(),
                finding,
                expectedOn);
    }
}
