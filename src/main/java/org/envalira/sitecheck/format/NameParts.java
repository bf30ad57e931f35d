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
 * @param group of the columns that describe the same cell; empty for the serving cell
 */
record NameParts(String quantity, @Nullable Technology technology, String group) {
    private static final Pattern WORD = Pattern.compile("[2345]g(?![a-z])|[a-zμ/]+|\\d+");
    private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll}{2})(?=\\p{Lu})");
    private static final Pattern TECHNOLOGY = Pattern.compile("gsm|umts|wcdma|lte|nr|[2345]g");
    private static final Pattern FILLER = Pattern.compile("cell|cellule|cella|all|of|de|la");
    private static final String SERVING = "serving";

    /** Each role, with the words that say it. */
    private static final Map<String, Pattern> ROLES = Map.of(
            SERVING,
            Pattern.compile("serving|pcell|spcell|pscell|primary|serveuse|servante|servidora"),
            "secondary",
            Pattern.compile("scell|secondary"),
            "neighbour",
            Pattern.compile("neighbou?rs?|neigh|nbr|ncell|n|voisine?|veina"),
            "detected",
            Pattern.compile("detected|detectee|detectada"),
            "monitored",
            Pattern.compile("monitored|listed"),
            "scanned",
            Pattern.compile("scanned|scan|scanner"));

    /**
     * Empty if the name says neither a technology nor a role. A number alone says nothing, since "RSRP 2" may be a second
     * antenna as well as a second cell.
     */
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
        boolean abbreviated = words.contains("n");
        List<String> roles = ROLES.keySet().stream()
                .filter(role -> !take(words, requireNonNull(ROLES.get(role))).isEmpty())
                .sorted()
                .toList();
        List<String> numbers = take(words, Pattern.compile("\\d+"));
        take(words, FILLER);
        boolean serving = roles.isEmpty() || roles.equals(List.of(SERVING));
        if (technologies.size() > 1
                || numbers.size() > (serving ? 0 : 1)
                || (roles.isEmpty() && technologies.isEmpty())
                || (abbreviated && numbers.isEmpty())) {
            return Optional.empty();
        }
        return Optional.of(new NameParts(
                String.join(" ", words),
                technologies.isEmpty() ? null : technologies.get(0),
                serving ? "" : String.join("", roles) + String.join("", numbers).replaceFirst("^0+(?=\\d)", "")));
    }

    private static List<String> take(List<String> words, Pattern kind) {
        List<String> taken = words.stream().filter(kind.asMatchPredicate()).toList();
        words.removeAll(taken);
        return taken;
    }
}
