package org.envalira.sitecheck.format;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.envalira.language.Folding;
import org.envalira.radio.Technology;
import org.jspecify.annotations.Nullable;

/**
 * A column's name, taken apart: "RSRP (LTE detected) - 2" is a quantity, a technology, a role and a number, which tools
 * write in any order and in any brackets.
 *
 * @param quantity the words that are left, with their unit
 * @param derived whether it is the best or the average of something, which a plain column of that quantity comes before
 * @param group of the columns that describe the same cell; empty for the serving cell
 */
record NameParts(String quantity, @Nullable Technology technology, String group, boolean derived) {
    private static final Pattern WORD = Pattern.compile("[2345]g(?![a-z])|[a-zμ/]+|\\d+");
    private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll}{2})(?=\\p{Lu})");
    private static final Pattern TECHNOLOGY = Pattern.compile("gsm|umts|wcdma|lte|nr|[2345]g");
    private static final Pattern FILLER =
            Pattern.compile("cell|cellule|cella|all|of|de|la|set|no|categorized|measured|value|dl|downlink");
    private static final String SERVING = "serving";
    private static final Pattern DERIVED = Pattern.compile("best|strongest|average|avg|mean|median");
    private static final Pattern INITIAL = Pattern.compile("[namd]|nb");

    /** Starts the group of a name that has a number and no role. */
    static final String BY_NUMBER = "#";

    /** Each role, with the words that say it. */
    private static final Map<String, Pattern> ROLES = Map.of(
            SERVING,
            Pattern.compile("serving|pcell|spcell|pscell|primary|serveuse|servante|servidora"),
            "active",
            Pattern.compile("active|a"),
            "secondary",
            Pattern.compile("scell|secondary|second"),
            "neighbour",
            Pattern.compile(
                    "neigh?bou?r(?:s|ing)?|neighb?|nei|ngh?b?r?|nbr?|ncells?|nc|n|adj(?:acent)?|voisine?|veina|vecin[oa]|vicin[oa]|nachbar(?:zelle)?"),
            "detected",
            Pattern.compile("detected|detectee|detectada|d"),
            "monitored",
            Pattern.compile("monitored|listed|m"),
            "scanned",
            Pattern.compile("scanned|scan|scanner|top"));

    /** Empty if the name has no such parts, or several of one kind. A role that is only a letter, as in N1, needs its number. */
    static Optional<NameParts> of(String name) {
        List<String> words = new ArrayList<>(WORD.matcher(Folding.fold(
                        HUMP.matcher(name.replace("SpCell", "spcell")).replaceAll(" ")))
                .results()
                .map(MatchResult::group)
                .toList());
        List<Technology> technologies = take(words, TECHNOLOGY).stream()
                .flatMap(word -> Technology.named(word).stream())
                .distinct()
                .toList();
        boolean abbreviated = words.stream().anyMatch(INITIAL.asMatchPredicate());
        List<String> roles = ROLES.keySet().stream()
                .filter(role -> !take(words, requireNonNull(ROLES.get(role))).isEmpty())
                .sorted()
                .toList();
        List<String> numbers = take(words, Pattern.compile("\\d+"));
        boolean derived = !take(words, DERIVED).isEmpty();
        boolean filled = !take(words, FILLER).isEmpty() || derived;
        String group = (roles.isEmpty() && !numbers.isEmpty() ? BY_NUMBER : String.join("", roles))
                + String.join("", numbers).replaceFirst("^0+(?=\\d)", "");
        if (technologies.size() > 1
                || numbers.size() > 1
                || (group.isEmpty() && technologies.isEmpty() && !filled)
                || (abbreviated && numbers.isEmpty())) {
            return Optional.empty();
        }
        boolean serving = group.equals(SERVING) || group.equals("active") || (abbreviated && group.equals("active1"));
        return Optional.of(new NameParts(
                String.join(" ", words),
                technologies.isEmpty() ? null : technologies.get(0),
                serving ? "" : group,
                derived));
    }

    /** Whether the word is a technology or a role. A single letter is a role only before a number. */
    static boolean isPart(String word, boolean beforeNumber) {
        return TECHNOLOGY.matcher(word).matches()
                || (ROLES.values().stream().anyMatch(role -> role.matcher(word).matches())
                        && (beforeNumber || !INITIAL.matcher(word).matches()));
    }

    private static List<String> take(List<String> words, Pattern kind) {
        List<String> taken = words.stream().filter(kind.asMatchPredicate()).toList();
        words.removeAll(taken);
        return taken;
    }
}
