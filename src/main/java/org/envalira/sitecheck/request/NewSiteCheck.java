package org.envalira.sitecheck.request;

import org.envalira.complaint.request.EntryOptions;
import org.envalira.complaint.request.EntryRequest;
import org.envalira.input.field.Text;
import org.jspecify.annotations.Nullable;

/** A file to judge and to add to a complaint. */
public record NewSiteCheck(
        MeasurementFile measured, @Text @Nullable String text, EntryOptions options, boolean shareOriginal)
        implements EntryRequest {}
