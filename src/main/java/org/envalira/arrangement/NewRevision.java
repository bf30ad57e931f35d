package org.envalira.arrangement;

import java.time.LocalDate;
import org.envalira.input.Form;
import org.envalira.input.Upload;
import org.envalira.input.field.Dynamic;
import org.envalira.input.field.Text;
import org.jspecify.annotations.Nullable;

/** A new version of the agreement. The text is its reason, and the file an official border line. */
public record NewRevision(
        String version,
        LocalDate inForceFrom,
        @Text String text,
        @Nullable Upload file,
        @Dynamic Form terms) {}
