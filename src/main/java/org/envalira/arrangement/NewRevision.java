package org.envalira.arrangement;

import java.time.LocalDate;
import org.envalira.agreement.revision.NewBand;
import org.envalira.agreement.revision.NewCodePlan;
import org.envalira.agreement.revision.NewLimit;
import org.envalira.input.Form;
import org.envalira.input.Upload;
import org.envalira.input.field.Dynamic;
import org.envalira.input.field.RowsOf;
import org.envalira.input.field.Text;
import org.jspecify.annotations.Nullable;

/**
 * A new version of the agreement. The text is its reason, and the file an official border line. The five forms are one,
 * and are named apart so that the API lists and takes each.
 */
public record NewRevision(
        String version,
        LocalDate inForceFrom,
        @Text String text,
        @Nullable Upload file,
        @Dynamic Form terms,
        @RowsOf(NewBand.class) Form bands,
        @RowsOf(NewLimit.class) Form limits,
        @RowsOf(NewCodePlan.class) Form codePlans,
        Form method) {}
