package org.envalira.arrangement;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.LocalDate;
import org.envalira.radio.Technology;
import org.jspecify.annotations.Nullable;

/**
 * What an arrangement changes. It holds in both directions.
 *
 * @param limitDbuvm replaces the agreement's figure, at the same line
 * @param proposerShare the channels (GSM) or the codes that are the proposer's preference
 */
@Embeddable
public record ArrangementTerms(
        String band,
        @Enumerated(EnumType.STRING) Technology technology,
        LocalDate validFrom,
        @Nullable LocalDate validUntil,
        @Nullable Double limitDbuvm,
        String proposerShare,
        String partnerShare,
        String text) {}
