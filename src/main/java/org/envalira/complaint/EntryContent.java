package org.envalira.complaint;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.envalira.complaint.view.EntryKind;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.jspecify.annotations.Nullable;

/**
 * What a new entry holds besides its text.
 *
 * @param original the file as it was sent
 * @param shareOriginal whether other readers than the owner may download that
 * @param parts further files, by a name that their maker knows them by
 * @param headline a little text that comes with every view of the entry
 */
public record EntryContent(
        EntryKind kind,
        @Nullable Upload original,
        boolean shareOriginal,
        Map<String, Upload.Content> parts,
        @Nullable String headline) {
    private static final int ATTACHMENT_MEGABYTES = 50;

    /** Refuses an empty file, and one that is too large. */
    public static List<EntryContent> attachments(@Nullable List<Upload> sent) {
        List<Upload> files = requireNonNullElse(sent, List.of());
        for (Upload file : files) {
            if (file.size() == 0) {
                throw Refusal.invalid("file", "file.named-empty", file.name());
            }
            if (file.size() > ATTACHMENT_MEGABYTES * Upload.MEGABYTE) {
                throw Refusal.tooLarge("file", "file.named-too-large", file.name(), ATTACHMENT_MEGABYTES);
            }
        }
        return files.stream()
                .map(file -> new EntryContent(EntryKind.ATTACHMENT, file, true, Map.of(), null))
                .toList();
    }

    /** The parts and the original, by the names that they have in the entry. */
    Map<String, Upload.Content> files() {
        Map<String, Upload.Content> files = new HashMap<>(parts);
        if (original != null) {
            files.put(Entry.ORIGINAL, original.content());
        }
        return files;
    }

    static EntryContent only(EntryKind kind) {
        return new EntryContent(kind, null, true, Map.of(), null);
    }
}
