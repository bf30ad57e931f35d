package org.envalira.complaint;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import org.envalira.complaint.step.Outcome;
import org.envalira.complaint.step.State;
import org.jspecify.annotations.Nullable;

/**
 * Where a complaint stood before it ended, which reinstating brings back.
 *
 * @param outcome of a proposal to close it
 */
@Embeddable
record BeforeEnd(
        @Enumerated(EnumType.STRING) @Column(name = "state_before_end")
        State state,

        @Enumerated(EnumType.STRING) @Column(name = "outcome_before_end") @Nullable
        Outcome outcome) {}
