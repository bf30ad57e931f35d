package org.envalira.complaint.carried;

import java.time.LocalDate;
import java.util.List;
import lombok.With;
import org.envalira.complaint.step.Outcome;
import org.envalira.complaint.step.State;
import org.envalira.complaint.view.ComplaintDetails;
import org.envalira.crypto.Digests;
import org.envalira.database.StoredJson;
import org.jspecify.annotations.Nullable;

/**
 * All that the other administration can see of a complaint, as far as the sender's country speaks for it.
 *
 * @param heard the counter of the last parcel that the sender has had of it
 * @param heardDigest of that parcel's complaint, so that the receiver knows whether anything is still to be sent
 * @param head the id of the last step by which the complainant's side changed the state, as the sender knows it
 * @param waits of the parties in the sender's country, in the order of the chain
 * @param seen the ids of the receiver's lines that the sender has
 * @param crossed the ids of the lines, of either side, that do not count
 */
@With
public record CarriedComplaint(
        String reference,
        String complainant,
        ComplaintDetails subject,
        @Nullable String recurrenceOf,
        @Nullable String ownReference,
        long heard,
        String heardDigest,
        String head,
        Course course,
        List<Wait> waits,
        List<CarriedLine> lines,
        List<String> seen,
        List<String> crossed,
        CarriedEntries entries) {
    /** The state and the days. The complainant's side decides them. */
    public record Course(
            State state,
            @Nullable Outcome outcome,
            @Nullable String closureProposer,
            @Nullable State beforeProposal,
            @Nullable State beforeEnd,
            @Nullable Outcome outcomeBeforeEnd,
            LocalDate loggedOn,
            LocalDate notifiedOn,
            LocalDate deadline,
            @Nullable LocalDate remedyReportedOn,
            @Nullable LocalDate expectedOn,
            @Nullable LocalDate endedOn,
            @Nullable LocalDate countedUntil,
            int levelByHand) {}

    public record Wait(
            String organisation,
            boolean replied,
            @Nullable LocalDate answerBy,
            @Nullable LocalDate since,
            int days) {}

    /** The same for two parcels that tell the same. */
    public String digest() {
        return Digests.of(StoredJson.writeBare(withHeard(0).withHeardDigest("")));
    }
}
