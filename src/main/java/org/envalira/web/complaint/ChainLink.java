package org.envalira.web.complaint;

import java.util.List;
import java.util.stream.IntStream;
import org.envalira.complaint.view.Summary;
import org.envalira.complaint.view.Turn;
import org.envalira.directory.Organisation;
import org.envalira.language.Phrase;

/**
 * A party, as the chain at the top of a complaint's page shows it.
 *
 * @param caption that it is waited on, or else its part in the complaint
 * @param style the CSS classes
 */
public record ChainLink(Organisation party, Phrase caption, String style) {
    private static final int NEIGHBOUR = 2;
    private static final int FIRST_NAMED = 3;

    static List<ChainLink> of(Summary complaint) {
        return IntStream.range(0, complaint.parties().size())
                .mapToObj(place -> at(place, complaint.parties().get(place), complaint.turn()))
                .toList();
    }

    private static ChainLink at(int place, Organisation party, Turn turn) {
        String style = place == NEIGHBOUR ? "across" : place > FIRST_NAMED ? "beside" : "";
        if (!turn.waitingOn().contains(party)) {
            String part = place >= FIRST_NAMED ? "chain.named" : "organisationKind.administration";
            return new ChainLink(party, Phrase.of(place == 0 ? "label.complainant" : part), style);
        }
        boolean alone = turn.waitingOn().size() == 1;
        return new ChainLink(
                party,
                alone && turn.waitingSince() != null
                        ? Phrase.of("chain.waiting-since", turn.waitingSince())
                        : Phrase.of("chain.waiting"),
                style + " awaited");
    }
}
