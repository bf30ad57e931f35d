package org.envalira.complaint.register;

import java.time.LocalDate;
import org.envalira.complaint.step.Outcome;
import org.envalira.complaint.step.State;
import org.envalira.complaint.view.ComplaintDetails;
import org.envalira.directory.Organisation;
import org.jspecify.annotations.Nullable;

/**
 * A row of an old register.
 *
 * @param number the register's own; empty if the row has none
 * @param key the same when the same row is read again
 * @param firstReleaseKey what release 0.1 stored as the key, which different rows could share
 * @param forwarded whether the neighbour's administration is a party
 * @param text every cell of the row, under its heading, so that none is lost
 */
public record OldComplaint(
        String number,
        String key,
        String firstReleaseKey,
        Organisation complainant,
        ComplaintDetails subject,
        LocalDate notifiedOn,
        State state,
        @Nullable LocalDate endedOn,
        @Nullable Outcome outcome,
        boolean forwarded,
        @Nullable Organisation operator,
        String text) {}
