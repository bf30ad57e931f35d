package org.envalira.web.complaint;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.envalira.complaint.view.Summary;
import org.envalira.complaint.view.Turn;
import org.envalira.directory.Organisation;
import org.envalira.language.Phrase;

/**
 * A party, as the chain at the top of a complaint's page shows it.
 *
 * @param caption that it is waited on, or what it replied, or else its part in the complaint
 */
public record ChainLink(Organisation party, Phrase caption, boolean awaited) {
    /** From the complainant on. The named operators stand together in the last column. */
    static List<List<ChainLink>> of(Summary complaint) {
        return List.copyOf(complaint.parties().stream()
                .collect(Collectors.groupingBy(
                        complaint::sideOf,
                        TreeMap::new,
                        Collectors.mapping(party -> of(complaint, party), Collectors.toList())))
                .values());
    }

    private static ChainLink of(Summary complaint, Organisation party) {
        Turn turn = complaint.turn();
        if (turn.waitingOn().contains(party)) {
            return new ChainLink(
                    party,
                    turn.waitingOn().size() == 1 && turn.waitingSince() != null
                            ? Phrase.of("chain.waiting-since", turn.waitingSince())
                            : Phrase.of("chain.waiting"),
                    true);
        }
        Phrase part = Phrase.of(
                switch (complaint.sideOf(party)) {
                    case COMPLAINANT -> "label.complainant";
                    case HOME, NEIGHBOUR -> "organisationKind.administration";
                    case NAMED -> "chain.named";
                });
        return new ChainLink(
                party,
                complaint
                        .agenda()
                        .replyOf(party)
                        .map(reply -> reply.expectedOn() == null
                                ? Phrase.of(reply.finding().key())
                                : Phrase.of("chain.planned", reply.expectedOn()))
                        .orElse(part),
                false);
    }
}
