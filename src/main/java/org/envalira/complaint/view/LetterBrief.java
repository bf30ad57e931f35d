package org.envalira.complaint.view;

import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;

/**
 * What a letter has to tell, all of it as its addressee may see it.
 *
 * @param addressee the writer's account, standing in for it
 * @param ours the complaint as the writer sees it
 * @param entries those that both read
 * @param news the number of the latest
 * @param toldLines how many lines of the history its earlier letters have covered
 * @param toldEntries those that its earlier letters held
 * @param recall whether one of those has been recalled since
 * @param carried whether a parcel goes with it
 */
public record LetterBrief(
        Actor addressee,
        ComplaintView complaint,
        Summary ours,
        List<EntryView> entries,
        int news,
        int toldLines,
        Set<UUID> toldEntries,
        boolean reminder,
        boolean recall,
        boolean carried) {
    public Organisation to() {
        return addressee.organisation();
    }

    /** What comes from its side: an administration also writes for its operators. */
    public boolean speaksFor(Organisation party) {
        return party.equals(to()) || (to().isAdministration() && party.country().equals(to().country()));
    }
}
