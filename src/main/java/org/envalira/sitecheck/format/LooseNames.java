package org.envalira.sitecheck.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.envalira.table.guess.ColumnValues;
import org.envalira.table.guess.LookAlikes;

/** Finds a known name inside an unknown one, such as the PCI in "LTE-S_PCell PCI". The column's values must agree. */
final class LooseNames {
    private static final int LONGEST_TERM = 4;

    /** Behind any known name, and before the best or the average of something. */
    private static final int RANK = 100;

    private static final Pattern GLUED =
            Pattern.compile("(?i)(ss-?rsrp|rsrp|rscp|rxlev(?!el)|nr-?arfcn|[eu]arfcn|pci(?![a-z]))");

    /** Terms that are too short or too common to mean anything among other words. */
    private static final Set<String> VAGUE =
            Set.of("ch", "sc", "ci", "cid", "act", "radio", "data", "dia", "day", "node", "rat", "net");

    private static final Pattern OF_ONE_ANTENNA =
            Pattern.compile("(^| )(ant|antenna|rx|port|chain|branch|beam|ssb) \\d");
    private static final Pattern IDENTITY = Pattern.compile("(^| )((phys?(ical)? ?)?cell ?(id|identity)|pcid)( |$)");

    private LooseNames() {}

    static Optional<Column> column(ColumnValues values) {
        List<String> words = ColumnValues.wordsOf(GLUED.matcher(values.name()).replaceAll(" $1 "));
        if (LookAlikes.isOfOtherSource(values)
                || OF_ONE_ANTENNA.matcher(String.join(" ", words)).find()) {
            return Optional.empty();
        }
        List<Column> found = new ArrayList<>();
        for (int length = LONGEST_TERM; length > 0; length--) {
            for (int start = 0; start + length <= words.size(); start++) {
                String term = String.join("", words.subList(start, start + length));
                if (Vocabulary.isTerm(term) && !VAGUE.contains(term)) {
                    named(values, words, term).ifPresent(found::add);
                }
            }
        }
        if (IDENTITY.matcher(String.join(" ", words)).find()) {
            named(values, words, "code").ifPresent(found::add);
        }
        // "RSRP" says more than "signal" does, and the name "Signal quality" says that it is no level.
        return found.stream()
                .filter(column -> isSure(column)
                        ? values.isEmpty() || Likeness.allows(values, column.meaning())
                        : Likeness.allows(values, column.meaning()) && !isContradicted(values, column.meaning()))
                .min(Comparator.comparing(column -> !isSure(column)));
    }

    private static boolean isSure(Column column) {
        return column.rank() == RANK;
    }

    private static boolean isContradicted(ColumnValues values, Meaning meaning) {
        return EnumSet.of(Meaning.LEVEL, Meaning.CHANNEL, Meaning.FREQUENCY, Meaning.CODE)
                        .contains(meaning)
                && LookAlikes.isOtherQuantity(values);
    }

    /** The column that the term would be, with the technology, the role and the number that the other words give. */
    private static Optional<Column> named(ColumnValues values, List<String> words, String term) {
        List<String> parts = new ArrayList<>();
        String number = "";
        for (int at = 0; at < words.size(); at++) {
            String next = at + 1 < words.size() ? words.get(at + 1) : "";
            if (NameParts.isPart(words.get(at), next.matches("\\d+"))) {
                parts.add(words.get(at));
            } else if (words.get(at).matches("\\d{1,2}")) {
                number = words.get(at);
            }
        }
        boolean telling = Vocabulary.column(0, term).map(Column::technology).isPresent();
        String unit = Vocabulary.unitOf(values.name());
        return Vocabulary.column(
                        values.position(),
                        String.join(" ", String.join(" ", parts), number, term, unit)
                                .strip())
                .map(column -> new Column(
                        column.index(),
                        column.meaning(),
                        column.technology(),
                        column.group(),
                        column.serving(),
                        unit,
                        telling ? RANK : RANK + 1));
    }
}
