package org.envalira.complaint.view;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.envalira.directory.Organisation;
import org.jspecify.annotations.Nullable;

/**
 * Whose turn it is.
 *
 * @param waitingSince null where the reader may not know
 * @param daysWaitedOn by party, over the complaint's life; a named operator is told only its own
 * @param ourTurn whether the reader's organisation is among those waited on
 * @param remedyFailed whether it came back to the reader after a remedy, and no operator has been asked since
 * @param escalationToAcknowledge whether the level rose, and the reader's organisation has given no plan since
 */
public record Turn(
        List<Organisation> waitingOn,
        @Nullable LocalDate waitingSince,
        @Nullable LocalDate answerBy,
        boolean ourTurn,
        boolean escalationToAcknowledge,
        @JsonIgnore boolean remedyFailed,
        Map<String, Integer> daysWaitedOn) {}
