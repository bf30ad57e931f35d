package org.envalira.complaint.register;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.envalira.complaint.step.Outcome;
import org.envalira.complaint.step.State;
import org.envalira.complaint.view.ComplaintDetails;
import org.envalira.language.Folding;
import org.jspecify.annotations.Nullable;

/**
 * A complaint that the importer is a party to, as it stands now.
 *
 * @param key of the importer's own row for it, if it has one
 * @param text that row's, unless retention has erased it
 * @param facts null unless an import made it
 * @param untouched whether its history has nothing but what imports wrote
 * @param shared whether the other administration has a row for it too
 * @param madeByUs whether the importer wrote the first line of its history
 */
public record KnownComplaint(
        long id,
        String reference,
        String complainant,
        @Nullable String furtherBorder,
        ComplaintDetails subject,
        LocalDate notifiedOn,
        State state,
        @Nullable LocalDate endedOn,
        @Nullable Outcome outcome,
        boolean forwarded,
        List<String> named,
        @Nullable RegisterFacts facts,
        @Nullable String key,
        @Nullable String text,
        boolean untouched,
        boolean shared,
        boolean madeByUs) {

    /** The administrations write down the day on which each heard of it. */
    public static final int DAYS_APART = 7;

    private static final Set<String> SMALL_WORDS =
            Set.of("el", "la", "le", "les", "els", "l", "de", "del", "du", "des", "d");

    /** The one that an earlier import made of the row, if there is one. */
    public static Optional<KnownComplaint> withKeyOf(OldComplaint row, Map<String, KnownComplaint> byKey) {
        return Optional.ofNullable(byKey.get(row.key()))
                .or(() -> Optional.ofNullable(byKey.get(row.keyWithoutBand()))
                        .filter(earlier -> earlier.subject.band() == null || earlier.hasBandOf(row)))
                .or(() -> Optional.ofNullable(byKey.get(row.firstReleaseKey()))
                        .filter(earlier -> earlier.wouldHaveKeyOf(row)));
    }

    /** Compares what the first release left out of its keys. */
    private boolean wouldHaveKeyOf(OldComplaint row) {
        boolean bandWasMissed = subject.band() == null && !row.key().equals(row.keyWithoutBand());
        return row.number().isEmpty()
                ? subject.technology() == row.subject().technology() && (hasBandOf(row) || bandWasMissed)
                : notifiedOn.getYear() == row.notifiedOn().getYear();
    }

    private boolean hasBandOf(OldComplaint row) {
        return Objects.equals(subject.band(), row.subject().band());
    }

    /** A number can be given twice in one year, too. The day or the wording may have been corrected since, but hardly both. */
    public boolean isSameComplaintAs(OldComplaint row) {
        boolean sameWording = Folding.fold(subject.title() + " " + subject.place())
                .equals(Folding.fold(row.subject().title() + " " + row.subject().place()));
        return row.number().isEmpty()
                || (complainant.equals(row.complainant().code())
                        && (notifiedOn.equals(row.notifiedOn()) || sameWording));
    }

    /** Whether it could be the row's case, as someone else wrote it down, leaving the place aside. */
    public boolean resembles(OldComplaint row, int daysApart) {
        return complainant.equals(row.complainant().code())
                && Objects.equals(furtherBorder, row.border().further())
                && Math.abs(ChronoUnit.DAYS.between(notifiedOn, row.notifiedOn())) <= daysApart
                && !Collections.disjoint(technologies(subject, facts), technologies(row.subject(), row.facts()))
                && (subject.band() == null
                        || row.subject().band() == null
                        || !Collections.disjoint(bands(subject, facts), bands(row.subject(), row.facts())));
    }

    /** "Pas de la Casa" is "El Pas de la Casa (Encamp)": one has all the words of the other. */
    public boolean isAtPlaceOf(OldComplaint row) {
        Set<String> own = wordsOf(subject.place());
        Set<String> other = wordsOf(row.subject().place());
        return !own.isEmpty() && !other.isEmpty() && (own.containsAll(other) || other.containsAll(own));
    }

    public boolean endedAs(OldComplaint row) {
        return state == row.state() && Objects.equals(endedOn, row.endedOn());
    }

    /** Whether the row, with the facts that it would leave, is all that the complaint holds. */
    public boolean saysTheSameAs(OldComplaint row) {
        return endedAs(row)
                && subject.equals(row.subject())
                && notifiedOn.equals(row.notifiedOn())
                && outcome == row.outcome()
                && named.equals(row.named())
                && row.facts().equals(facts)
                && !isRewrittenIn(row);
    }

    /** Only the cells are compared: a heading may have been renamed, or a column moved. */
    public boolean isRewrittenIn(OldComplaint row) {
        return text != null && !cellsOf(text).equals(cellsOf(row.text()));
    }

    private static List<String> cellsOf(String text) {
        return text.lines()
                .map(line -> line.substring(line.indexOf(": ") + 1).strip())
                .sorted()
                .toList();
    }

    private static Set<String> wordsOf(String place) {
        return Arrays.stream(Folding.fold(place).split("[^\\p{L}\\p{N}]+"))
                .filter(word -> !word.isEmpty() && !SMALL_WORDS.contains(word))
                .collect(Collectors.toSet());
    }

    private static List<String> technologies(ComplaintDetails subject, @Nullable RegisterFacts facts) {
        return RegisterFacts.codesIn(
                subject.technology().name() + " " + (facts == null ? "" : facts.otherTechnologies()));
    }

    private static List<String> bands(ComplaintDetails subject, @Nullable RegisterFacts facts) {
        return RegisterFacts.codesIn(subject.band() + " " + (facts == null ? "" : facts.otherBands()));
    }
}
