package org.envalira.arrangement;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.LocalDate;
import java.util.UUID;
import lombok.AccessLevel;
import lombok.Getter;
import org.jspecify.annotations.Nullable;

/** What two operators of different countries have settled between themselves. */
@Entity
@Getter(AccessLevel.PACKAGE)
class Arrangement {
    @Id
    private UUID id = UUID.randomUUID();

    private String proposer;
    private String partner;

    @Embedded
    private ArrangementTerms deal;

    @Enumerated(EnumType.STRING)
    private Standing standing = Standing.PROPOSED;

    private LocalDate proposedOn;

    @Nullable
    private LocalDate acceptedOn;

    @Nullable
    private LocalDate endedOn;

    protected Arrangement() {}

    Arrangement(String proposer, String partner, ArrangementTerms deal, LocalDate day) {
        this.proposer = proposer;
        this.partner = partner;
        this.deal = deal;
        this.proposedOn = day;
    }

    void answer(Answer answer, LocalDate day) {
        standing = answer.leadsTo;
        if (answer == Answer.ACCEPT) {
            acceptedOn = day;
        } else {
            endedOn = day;
        }
    }
}
