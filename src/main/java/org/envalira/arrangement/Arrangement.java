package org.envalira.arrangement;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What two operators of different countries have settled between themselves. */
@Entity
class Arrangement {
    @Id
    UUID id = UUID.randomUUID();

    String proposer;
    String partner;

    @Embedded
    ArrangementTerms deal;

    @Enumerated(EnumType.STRING)
    Standing standing = Standing.PROPOSED;

    LocalDate proposedOn;

    @Nullable
    LocalDate acceptedOn;

    @Nullable
    LocalDate endedOn;

    protected Arrangement() {}

    Arrangement(String proposer, String partner, ArrangementTerms deal, LocalDate today) {
        this.proposer = proposer;
        this.partner = partner;
        this.deal = deal;
        this.proposedOn = today;
    }

    void answer(Answer answer, LocalDate today) {
        standing = answer.leadsTo;
        if (answer == Answer.ACCEPT) {
            acceptedOn = today;
        } else {
            endedOn = today;
        }
    }
}
