package org.envalira.complaint.view;

import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.envalira.input.Upload;

/** Takes competitors' cells out of a site check. Only its maker knows what its parts hold. */
public interface CellCuts {
    /**
     * Whose cells a named operator reads first, and whose it does not read.
     *
     * @param own networks, as MCC-MNC
     */
    record Cut(Set<String> own, Set<String> hidden) {}

    /**
     * What is left of a site check.
     *
     * @param whole whether it had no cell to hide
     */
    record Remainder(Map<String, Upload.Content> parts, String headline, boolean whole) {}

    /** The parts are by name, without the original. */
    Remainder of(UUID entry, Map<String, Upload.Content> parts, Cut cut);
}
