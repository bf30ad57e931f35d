package org.envalira.sitecheck.request;

import java.util.List;
import org.envalira.complaint.request.NewComplaint;
import org.envalira.input.Upload;
import org.envalira.sitecheck.reading.MeasurementOptions;
import org.jspecify.annotations.Nullable;

/** A complaint to report, with any site checks and other files. Its technology is also that of readings which name none. */
public record ComplaintWithEvidence(
        NewComplaint complaint,
        @Nullable List<Upload> siteCheck,
        @Nullable List<Upload> file,
        MeasurementOptions measurement) {}
