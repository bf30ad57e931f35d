package org.envalira.report;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The days on which complaints were notified, the complainant's country, and the border. */
public record PeriodRequest(
        @Nullable LocalDate notifiedFrom,
        @Nullable LocalDate notifiedUntil,
        @Nullable String from,
        @Nullable String border) {}
