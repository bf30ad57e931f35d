package org.envalira.complaint.search;

import java.util.Collection;
import java.util.Map;
import org.envalira.complaint.view.EntryKind;
import org.envalira.files.SealedFiles;

/** An entry's sealed files, by their names in it, and who reads them. */
public record SearchableFiles(
        long complaintId,
        long entrySerial,
        EntryKind kind,
        String owner,
        Collection<String> readers,
        Map<String, SealedFiles.StoredFile> parts) {}
