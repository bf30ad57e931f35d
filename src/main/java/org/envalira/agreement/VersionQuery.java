package org.envalira.agreement;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The day whose version is asked for; today if there is none. */
public record VersionQuery(@Nullable LocalDate on) {}
