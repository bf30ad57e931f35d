package org.envalira.complaint.letter;

import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A letter that Envalira wrote.
 *
 * @param sentOn null for a draft
 * @param file which holds the e-mail
 */
public record KeptLetter(
        UUID id,
        long complaintId,
        String writer,
        String addressee,
        Instant madeAt,
        @Nullable LocalDate sentOn,
        UUID file,
        long size,
        LetterContent content) {
    public boolean wasSentTo(String organisation) {
        return sentOn != null && addressee.equals(organisation);
    }

    public boolean isDraftTo(String organisation) {
        return sentOn == null && addressee.equals(organisation);
    }
}
