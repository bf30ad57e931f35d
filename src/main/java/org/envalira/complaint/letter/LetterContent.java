package org.envalira.complaint.letter;

import java.util.List;
import java.util.UUID;
import org.envalira.language.Language;
import org.jspecify.annotations.Nullable;

/**
 * What a letter that Envalira wrote says and holds. It is stored.
 *
 * @param password of its dossier; null if that has none
 * @param news the number of the latest news that it tells of
 * @param lines how many lines of the history its addressee could see
 * @param entries those in its dossier
 * @param leftOut the names of the files that did not fit
 */
public record LetterContent(
        List<String> addresses,
        String subject,
        String text,
        Language language,
        @Nullable String password,
        int news,
        int lines,
        List<UUID> entries,
        List<String> leftOut) {}
