package org.envalira.complaint.request;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The day on which a letter left, if that was not today. */
public record LetterSent(@Nullable LocalDate on) {}
