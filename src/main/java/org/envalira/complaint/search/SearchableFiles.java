package org.envalira.complaint.search;

import java.util.Collection;
import java.util.Map;
import java.util.function.Function;
import org.envalira.complaint.view.EntryKind;
import org.envalira.input.Upload;
import org.jspecify.annotations.Nullable;

/**
 * An entry's sealed files, and who reads them.
 *
 * @param original null unless it is an attachment
 * @param parts what each reader is given of the others, by name
 */
public record SearchableFiles(
        long complaintId,
        long entrySerial,
        EntryKind kind,
        String owner,
        Collection<String> readers,
        @Nullable Upload original,
        Function<String, Map<String, Upload.Content>> parts) {
    boolean hasFiles() {
        return kind == EntryKind.ATTACHMENT || kind == EntryKind.SITE_CHECK || kind == EntryKind.STATION;
    }
}
