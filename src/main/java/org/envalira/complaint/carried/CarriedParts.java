package org.envalira.complaint.carried;

import java.io.IOException;
import java.util.Map;
import java.util.Set;
import org.envalira.complaint.view.EntryKind;
import org.envalira.input.Upload;

/** Checks what a parcel brings of one kind of entry, before any of it is stored. It is foreign input. */
public interface CarriedParts {
    EntryKind kind();

    /** The names of the parts that travel, besides the original. */
    Set<String> names();

    /** Throws unless they can be shown. */
    void check(Map<String, Upload> parts, String headline) throws IOException;
}
