package org.envalira.complaint.request;

import java.time.LocalDate;
import java.util.List;
import org.envalira.complaint.step.Outcome;
import org.envalira.complaint.view.Reference;
import org.envalira.directory.OrganisationCode;
import org.envalira.input.Upload;
import org.envalira.input.field.Text;
import org.jspecify.annotations.Nullable;

/** What any step can be given. {@link org.envalira.complaint.step.Step} says which fields each one needs. */
public record StepRequest(
        @Text @Nullable String text,
        @Nullable OrganisationCode operator,
        @Nullable LocalDate answerBy,
        @Nullable Outcome outcome,
        @Nullable Reference into,
        @Nullable LocalDate notifiedOn,
        @Text @Nullable String lateReason,
        boolean onBehalf,
        List<String> entries,
        List<String> askConsent,
        @Nullable String seen,
        @Nullable List<Upload> file) {}
