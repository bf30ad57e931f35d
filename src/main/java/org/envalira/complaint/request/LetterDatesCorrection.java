package org.envalira.complaint.request;

import java.time.LocalDate;
import org.envalira.input.Form;
import org.envalira.input.field.Dynamic;
import org.jspecify.annotations.Nullable;

/**
 * Fields that are left out keep their values.
 *
 * @param letters {@code letterOn.1} is the date of the history's first line, and so on
 * @param notifiedOn only for a complaint that came by letter
 */
public record LetterDatesCorrection(
        @Dynamic Form letters,
        @Nullable LocalDate notifiedOn,
        @Nullable String seen) {}
