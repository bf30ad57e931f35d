package org.envalira.notification;

import java.time.Instant;
import org.envalira.language.Phrase;
import org.jspecify.annotations.Nullable;

/** A notice in an inbox. It shows no id: those count every organisation's notices. */
public record NoticeView(
        @Nullable String complaint,
        NoticeKind kind,
        @Nullable Integer level,
        Instant at,
        Phrase text,
        String path,
        boolean unread) {
    /** The part of the menu that a notice about no complaint belongs to. */
    public Phrase section() {
        return Phrase.of(
                switch (kind) {
                    case CONTACTS -> "nav.contacts";
                    case ACCOUNTS -> "nav.members";
                    case LETTER -> "nav.correspondence";
                    case INSTALLATION -> "nav.installation";
                    default -> "nav.agreement";
                });
    }
}
