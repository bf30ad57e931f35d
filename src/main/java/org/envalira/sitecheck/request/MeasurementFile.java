package org.envalira.sitecheck.request;

import org.envalira.input.Upload;
import org.envalira.sitecheck.reading.MeasurementOptions;

/** A file to judge. */
public record MeasurementFile(Upload file, MeasurementOptions measurement, boolean rememberColumns) {}
