package org.envalira.sitecheck.request;

import org.envalira.complaint.request.EntryOptions;
import org.envalira.complaint.request.EntryRequest;
import org.envalira.input.Form;
import org.envalira.input.field.Between;
import org.envalira.input.field.Default;
import org.envalira.input.field.Dynamic;
import org.envalira.input.field.OneOf;
import org.envalira.input.field.Text;
import org.envalira.radio.Channels;
import org.envalira.radio.Technology;
import org.envalira.sitecheck.reading.MeasurementOptions;
import org.jspecify.annotations.Nullable;

/** Readings of one cell that were typed by hand, in numbered rows. */
public record NewSpotReadings(
        Technology technology,
        String network,
        @Between(min = 0, max = Channels.HIGHEST) int channel,

        @Between(min = 0, max = Technology.HIGHEST_CODE) @Nullable
        Integer code,

        @OneOf({"dbm", "dbuvm"}) @Default("dbm") String unit,
        @Dynamic({"latitude.1", "longitude.1", "signal.1"}) Form spots,
        MeasurementOptions measurement,
        @Text @Nullable String text,
        EntryOptions options,
        boolean shareOriginal)
        implements EntryRequest {}
