package org.envalira.web.complaint;

import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.envalira.complaint.view.Consent;
import org.envalira.complaint.view.EntryView;
import org.envalira.complaint.view.Summary;
import org.envalira.directory.Organisation;
import org.envalira.language.Phrase;
import org.envalira.web.Cautions;

/**
 * Something that an owner can do so that its entry gets further. What it was asked for, and what an administration passes on, are tasks.
 *
 * @param action what the entry's page does on {@code do=}
 * @param organisation that it is done for
 */
public record Prompt(UUID entry, Phrase sentence, String action, Organisation organisation, Phrase button) {
    static List<Prompt> all(Summary complaint, List<EntryView> entries) {
        return entries.stream()
                .flatMap(entry -> {
                    List<Prompt> first = corrections(entry).toList();
                    return Stream.concat(
                            first.stream(),
                            consents(complaint, entry)
                                    .filter(other -> first.stream()
                                            .noneMatch(prompt ->
                                                    prompt.organisation().equals(other.organisation()))));
                })
                .toList();
    }

    /** For each party that has only an earlier version: pass it on, or else consent to that. */
    private static Stream<Prompt> corrections(EntryView entry) {
        EntryView.Options options = entry.options();
        return entry.leftWithEarlier().stream()
                .filter(to -> options.written() && !options.asked().contains(to))
                .flatMap(to -> {
                    Phrase sentence =
                            Phrase.of("prompt.correction", Phrase.of("entry.of", entry.kind(), entry.owner()), to);
                    if (options.canPassTo().contains(to)) {
                        return Stream.of(
                                new Prompt(entry.id(), sentence, "pass", to, Phrase.of("sharing.pass-to", to)));
                    }
                    if (options.canConsentFor().contains(to)
                            && options.consents().get(to.code()) != Consent.DECLINED) {
                        return Stream.of(
                                new Prompt(entry.id(), sentence, "consent", to, Phrase.of("sharing.consent-for", to)));
                    }
                    return Stream.empty();
                });
    }

    /** For evidence that a named operator lacks, though the other administration has it. */
    private static Stream<Prompt> consents(Summary complaint, EntryView entry) {
        boolean waits = complaint.state().isOpen()
                && Cautions.isEvidence(entry)
                && entry.readers().contains(complaint.neighbour());
        return entry.options().canConsentFor().stream()
                .filter(operator -> waits
                        && complaint.named().contains(operator)
                        && !entry.options().consents().containsKey(operator.code()))
                .map(operator -> new Prompt(
                        entry.id(),
                        Phrase.of("prompt.consent", entry.kind(), operator),
                        "consent",
                        operator,
                        Phrase.of("sharing.consent-for", operator)));
    }
}
