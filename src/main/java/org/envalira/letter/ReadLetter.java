package org.envalira.letter;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.LocalDate;
import java.util.List;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.ComplaintView;
import org.envalira.directory.Organisation;
import org.envalira.document.SavedMail;
import org.envalira.input.Upload;
import org.jspecify.annotations.Nullable;

/**
 * What was understood of a letter. Whatever could not be is null.
 *
 * @param complaint null for a new one
 * @param steps those that it can take
 * @param recordedOn the complaints on which the same message was recorded before
 * @param files its own and its e-mail's, but for the empty ones
 * @param seen the complaint as its writer sees it; null if that is no party
 */
public record ReadLetter(
        @Nullable Organisation from,
        @Nullable LocalDate on,
        @Nullable String complaint,
        List<Step> steps,
        String text,
        List<String> recordedOn,
        @JsonIgnore @Nullable SavedMail mail,
        @JsonIgnore List<Upload> files,
        @JsonIgnore List<String> emptyFiles,
        @JsonIgnore @Nullable ComplaintView seen,
        @JsonIgnore List<String> digests) {}
