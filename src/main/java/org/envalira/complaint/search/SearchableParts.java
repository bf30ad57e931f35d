package org.envalira.complaint.search;

import java.util.function.Function;
import org.envalira.complaint.view.EntryKind;
import org.envalira.input.Upload;

/** Gives the text to search in the sealed parts of one kind of entry, which only their maker can read. */
public interface SearchableParts {
    EntryKind kind();

    /** The function opens a part by its name. */
    String textOf(Function<String, Upload.Content> parts);
}
