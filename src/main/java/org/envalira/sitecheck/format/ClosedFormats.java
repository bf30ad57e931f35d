package org.envalira.sitecheck.format;

import java.util.Map;
import java.util.Optional;
import org.envalira.input.Upload;

/** Logs that only their maker's own program can read. They are told by their name, once their content has shown nothing. */
public final class ClosedFormats {
    private static final Map<String, String> TOOLS = Map.of(
            "trp|logz|gpz", "TEMS",
            "drm|dml|drx|aof", "XCAL",
            "nmfs|nbl|nbf", "Nemo",
            "rscmd|rsmd", "ROMES",
            "sqz|sqc|mf", "QualiPoc",
            "qmdl2?|dlf|isf|hdf", "QXDM",
            "mi2log", "MobileInsight",
            "gen|pha", "GENEX Probe");

    private ClosedFormats() {}

    public static Optional<String> toolOf(Upload file) {
        return TOOLS.entrySet().stream()
                .filter(tool -> file.name().matches("(?is).*\\.(" + tool.getKey() + ")(\\.zip|\\.gz)?"))
                .map(Map.Entry::getValue)
                .findFirst();
    }
}
