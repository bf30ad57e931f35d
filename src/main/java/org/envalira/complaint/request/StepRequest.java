package org.envalira.complaint.request;

import java.time.LocalDate;
import java.util.List;
import org.envalira.complaint.step.Outcome;
import org.envalira.complaint.step.ReplyFinding;
import org.envalira.complaint.view.Reference;
import org.envalira.directory.OrganisationCode;
import org.envalira.input.Upload;
import org.envalira.input.field.Text;
import org.jspecify.annotations.Nullable;

/**
 * What any step can be given. {@link org.envalira.complaint.step.Step} says which fields each one needs.
 *
 * @param keepOthers whether evidence that is neither passed nor asked for is meant to stay, and so is no task
 */
public record StepRequest(
        @Text @Nullable String text,
        @Nullable OrganisationCode operator,
        List<OrganisationCode> operators,
        @Nullable ReplyFinding finding,
        @Nullable LocalDate expectedOn,
        @Nullable LocalDate answerBy,
        @Nullable Outcome outcome,
        @Nullable Reference into,
        @Nullable LocalDate notifiedOn,
        @Text @Nullable String lateReason,
        boolean onBehalf,
        List<String> entries,
        List<String> askConsent,
        boolean passOnConsent,
        boolean keepOthers,
        @Nullable String seen,
        @Nullable List<Upload> file) {
    public boolean names(String code) {
        return operators.contains(OrganisationCode.of(code))
                || OrganisationCode.of(code).equals(operator);
    }
}
