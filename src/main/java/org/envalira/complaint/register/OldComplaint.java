package org.envalira.complaint.register;

import java.time.LocalDate;
import java.util.List;
import org.envalira.complaint.step.Outcome;
import org.envalira.complaint.step.State;
import org.envalira.complaint.view.ComplaintDetails;
import org.envalira.directory.BorderView;
import org.envalira.directory.Organisation;
import org.jspecify.annotations.Nullable;

/**
 * A row of an old register.
 *
 * @param number the register's own; empty if the row has none
 * @param key the same when the same row is read again
 * @param keyWithoutBand what release 0.2 stored as the key, when it missed a band that stood beside the technology
 * @param firstReleaseKey what release 0.1 stored as the key, which different rows could share
 * @param border as the importer has it
 * @param operator the one that is named, and so is a party
 * @param forwarded whether the neighbour's administration is a party
 * @param text every cell of the row, under its heading, so that none is lost
 */
public record OldComplaint(
        String number,
        String key,
        String keyWithoutBand,
        String firstReleaseKey,
        Organisation complainant,
        BorderView border,
        ComplaintDetails subject,
        LocalDate notifiedOn,
        State state,
        @Nullable LocalDate endedOn,
        @Nullable Outcome outcome,
        boolean forwarded,
        @Nullable Organisation operator,
        RegisterFacts facts,
        String text) {

    public List<String> named() {
        return operator == null ? List.of() : List.of(operator.code());
    }

    public OldComplaint with(RegisterFacts others) {
        return new OldComplaint(
                number,
                key,
                keyWithoutBand,
                firstReleaseKey,
                complainant,
                border,
                subject,
                notifiedOn,
                state,
                endedOn,
                outcome,
                forwarded,
                operator,
                others,
                text);
    }
}
