package org.envalira.web;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.envalira.complaint.view.EntryKind;
import org.envalira.complaint.view.EntryView;
import org.envalira.complaint.view.HistoryLineView;
import org.envalira.directory.Organisation;
import org.envalira.http.Redirect;
import org.envalira.input.Form;
import org.envalira.language.Phrase;

/** What is asked before entries go on, or stay behind. The rules allow both; a person may not mean either. */
public final class Cautions {
    private Cautions() {}

    /** What an operator needs to look for the cause. */
    public static boolean isEvidence(EntryView entry) {
        return entry.stands() && (entry.kind() == EntryKind.SITE_CHECK || entry.kind() == EntryKind.DESCRIPTION);
    }

    public static Optional<Phrase> ofLeftBehind(List<EntryView> left, Organisation to) {
        List<Phrase> evidence = left.stream()
                .filter(entry -> isEvidence(entry) && !entry.readers().contains(to))
                .map(entry -> Phrase.of("entry.of", entry.kind(), entry.owner()))
                .toList();
        return evidence.isEmpty() ? Optional.empty() : Optional.of(Phrase.of("caution.left-behind", to, evidence));
    }

    /** For one's own entries that a competitor of the new reader reads, or read with a step before it was released. */
    public static Optional<Phrase> ofCompetitors(
            List<EntryView> passed, Organisation to, List<HistoryLineView> history) {
        List<Organisation> rivals = passed.stream()
                .filter(entry -> entry.options().ours()
                        && !isEvidence(entry)
                        && !entry.readers().contains(to))
                .flatMap(entry -> Stream.concat(
                        entry.readers().stream(),
                        history.stream()
                                .filter(line -> entry.id().equals(line.text()) || cameWith(entry, line))
                                .flatMap(line -> Stream.ofNullable(line.operator()))))
                .filter(to::competesWith)
                .distinct()
                .toList();
        return rivals.isEmpty() ? Optional.empty() : Optional.of(Phrase.of("caution.competitor", to, rivals));
    }

    /** A step's files are stored at the step's own moment. */
    private static boolean cameWith(EntryView entry, HistoryLineView line) {
        return entry.at().equals(line.at()) && entry.owner().equals(line.organisation());
    }

    /** Asks first, if there is anything to say. */
    public static Object before(Optional<Phrase> caution, Form form, Supplier<Redirect> action) {
        return caution.map(said -> asking(said).before(form, action)).orElseGet(action);
    }

    public static Confirmation asking(Phrase caution) {
        return new Confirmation(Phrase.of("caution.question"), caution, Phrase.of("caution.button"));
    }
}
