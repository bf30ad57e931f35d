package org.envalira.sitecheck.request;

import org.envalira.complaint.request.EntryOptions;
import org.envalira.complaint.request.EntryRequest;
import org.envalira.input.Form;
import org.envalira.input.Upload;
import org.envalira.input.field.Dynamic;
import org.envalira.input.field.Text;
import org.jspecify.annotations.Nullable;

/** One station, or a file of them. {@code list} says that a file was meant to be chosen. */
public record NewStations(
        @Nullable Upload file,
        boolean list,
        StationFields station,
        @Text @Nullable String text,
        EntryOptions options,
        boolean rememberColumns,
        @Dynamic Form columns)
        implements EntryRequest {}
