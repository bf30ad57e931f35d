package org.envalira.web.complaint;

import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.envalira.complaint.step.Side;
import org.envalira.complaint.view.Consent;
import org.envalira.complaint.view.EntryView;
import org.envalira.complaint.view.Summary;
import org.envalira.directory.Organisation;
import org.envalira.language.Phrase;
import org.envalira.web.Cautions;

/**
 * Something that the reader can do now so that an entry gets further.
 *
 * @param action what the entry's page does on {@code do=}
 * @param organisation that it is done for
 */
public record Prompt(UUID entry, Phrase sentence, String action, Organisation organisation, Phrase button) {
    static List<Prompt> all(Summary complaint, List<EntryView> entries) {
        return entries.stream()
                .flatMap(entry -> {
                    List<Prompt> first = corrections(complaint, entry).toList();
                    return Stream.concat(
                            first.stream(),
                            Stream.concat(consents(complaint, entry), passings(complaint, entry))
                                    .filter(other -> first.stream()
                                            .noneMatch(prompt ->
                                                    prompt.organisation().equals(other.organisation()))));
                })
                .toList();
    }

    /** For each party that has only an earlier version: pass it on, or else consent to that, or else ask for consent. */
    private static Stream<Prompt> corrections(Summary complaint, EntryView entry) {
        EntryView.Options options = entry.options();
        return entry.leftWithEarlier().stream().flatMap(to -> {
            Phrase sentence = Phrase.of("prompt.correction", Phrase.of("entry.of", entry.kind(), entry.owner()), to);
            if (options.canPassTo().contains(to)) {
                return Stream.of(new Prompt(entry.id(), sentence, "pass", to, Phrase.of("sharing.pass-to", to)));
            }
            if (options.canConsentFor().contains(to) && options.consents().get(to.code()) != Consent.DECLINED) {
                return Stream.of(new Prompt(entry.id(), sentence, "consent", to, Phrase.of("sharing.consent-for", to)));
            }
            return options.canAskConsentFor().contains(to)
                            && complaint.sideOf(to).isNextTo(complaint.side())
                            && !options.consents().containsKey(to.code())
                    ? Stream.of(new Prompt(entry.id(), sentence, "ask", to, Phrase.of("sharing.ask", to)))
                    : Stream.empty();
        });
    }

    /** One that was asked for; or one that keeps evidence from a named operator, though the other administration has it. */
    private static Stream<Prompt> consents(Summary complaint, EntryView entry) {
        boolean waits = complaint.state().isOpen()
                && Cautions.isEvidence(entry)
                && entry.readers().stream().anyMatch(reader -> complaint.sideOf(reader) == Side.NEIGHBOUR);
        return entry.options().canConsentFor().stream().flatMap(operator -> {
            boolean asked = entry.options().asked().contains(operator);
            return asked
                            || (waits
                                    && complaint.named().contains(operator)
                                    && !entry.options().consents().containsKey(operator.code()))
                    ? Stream.of(new Prompt(
                            entry.id(),
                            Phrase.of(asked ? "sharing.asked-of-you" : "prompt.consent", entry.kind(), operator),
                            "consent",
                            operator,
                            Phrase.of("sharing.consent-for", operator)))
                    : Stream.empty();
        });
    }

    /** What its owner has consented to for that operator, and evidence that has yet to go on towards the source. */
    private static Stream<Prompt> passings(Summary complaint, EntryView entry) {
        if (!complaint.state().isOpen() || !entry.stands() || complaint.side().isOperator()) {
            return Stream.empty();
        }
        return entry.options().canPassTo().stream()
                .filter(to -> entry.options()
                                .consents()
                                .getOrDefault(to.code(), Consent.DECLINED)
                                .allows()
                        || (Cautions.isEvidence(entry)
                                && !entry.options().ours()
                                && complaint.side().linksTo(complaint.sideOf(to)) > 0))
                .map(to -> new Prompt(
                        entry.id(),
                        Phrase.of("prompt.pass", Phrase.of("entry.of", entry.kind(), entry.owner()), to),
                        "pass",
                        to,
                        Phrase.of("sharing.pass-to", to)));
    }
}
