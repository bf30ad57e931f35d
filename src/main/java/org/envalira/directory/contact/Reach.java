package org.envalira.directory.contact;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.envalira.input.EmailAddresses;
import org.envalira.language.Folding;

/**
 * One of the addresses or numbers that an address book has for a person.
 *
 * @param label whatever the book says of it, in any of the languages: "Business Phone", "* Work", "cell pref"
 */
record Reach(String value, String label) {
    private static final Pattern NOT_THEIRS =
            Pattern.compile("fax|telecopi|telex|pager|radiomess|cercaperson|assistant|ajudant|tty|isdn|rnis|xdsi");

    /** From the best to the worst. One with no such label comes after those for work. */
    private static final List<Pattern> KINDS = Stream.of(
                    "^\\*|pref|primary|principal",
                    "work|business|office|bureau|profession|travail|feina|treball",
                    "(?!)",
                    "mobil|cell|portable|iphone",
                    "home|domicile|person|prive|particular|casa|other|autre|altre|second|company|societe|empresa|car |voiture|cotxe|radio")
            .map(Pattern::compile)
            .toList();

    private static final int UNLABELLED = 2;

    /** Google parts several values in a cell with colons, and people with anything. */
    private static final Pattern BETWEEN_VALUES = Pattern.compile(":::|[;\\n|]| / |, | (?:or|ou|o) ");

    /** Empty if there is none. A value that looks right comes before a better labelled one that does not. */
    private static String best(Stream<Reach> all, Predicate<String> looksRight) {
        return all.flatMap(reach -> (looksRight.test(reach.value) && reach.value.contains("<")
                                ? Stream.of(reach.value)
                                : BETWEEN_VALUES.splitAsStream(reach.value))
                        .map(value -> new Reach(value.strip(), Folding.fold(reach.label))))
                .filter(reach -> !reach.value.isEmpty()
                        && !NOT_THEIRS.matcher(reach.label).find()
                        && !reach.value.matches("(?is)[^@]*fax[^@]*"))
                .min(Comparator.comparing((Reach reach) -> !looksRight.test(reach.value))
                        .thenComparing(Reach::rank))
                .map(Reach::value)
                .orElse("");
    }

    static String bestAddress(Stream<Reach> all) {
        return best(all, value -> EmailAddresses.parse(value).isPresent());
    }

    static String bestNumber(Stream<Reach> all) {
        return best(all, value -> value.chars().filter(Character::isDigit).count() > 5);
    }

    private int rank() {
        return IntStream.range(0, KINDS.size())
                .filter(kind -> KINDS.get(kind).matcher(label).find())
                .findFirst()
                .orElse(UNLABELLED);
    }
}
