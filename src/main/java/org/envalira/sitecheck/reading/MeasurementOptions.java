package org.envalira.sitecheck.reading;

import java.time.LocalDate;
import org.envalira.input.Form;
import org.envalira.input.field.Between;
import org.envalira.input.field.Default;
import org.envalira.input.field.Dynamic;
import org.envalira.input.field.Quantity;
import org.envalira.sitecheck.reading.MeasurementSettings.DateOrder;
import org.jspecify.annotations.Nullable;

/** What the engineer says about a file, as sent. Its dynamic fields are {@code network.<cell>} and {@code column.<meaning>}. */
public record MeasurementOptions(
        @Default("0") @Between(min = -30, max = 40) double antennaGainDbi,
        @Default("0") @Between(min = 0, max = 40) double cableLossDb,
        @Between(min = 0, max = 500) @Nullable Double antennaHeightM,
        boolean calibrated,
        @Nullable String instrument,
        @Nullable LocalDate calibratedOn,
        boolean aligned,
        @Quantity @Nullable String bandwidthMhz,
        @Nullable String transmitterCountry,
        @Nullable String technology,
        @Nullable String timeZone,
        @Nullable LocalDate measuredOn,
        @Nullable DateOrder dateOrder,
        @Dynamic Form perFile) {}
