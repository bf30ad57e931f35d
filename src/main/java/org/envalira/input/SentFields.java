package org.envalira.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.envalira.language.Phrase;

/**
 * The names that a program sent, beside those that its route takes. A foreign name is ignored. One that is nearly the
 * name of an absent field is refused, since that field's default would otherwise apply unseen.
 */
final class SentFields {

    private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{N}]");

    private final Set<String> sent;
    private final Set<String> nested;
    private final Set<String> taken = new LinkedHashSet<>();

    /** The nested ones are those of the names sent whose value was no plain value, nor a list of such. */
    SentFields(Set<String> sent, Set<String> nested, Collection<String> declared) {
        this.sent = new TreeSet<>(sent);
        this.sent.addAll(nested);
        this.nested = nested;
        taken.addAll(declared);
    }

    /** Whatever the route reads it also takes, such as a field for each column of a file. */
    void read(String field) {
        taken.add(field);
    }

    List<Refusal.Fault> faults() {
        List<Refusal.Fault> faults = new ArrayList<>();
        for (String name : sent) {
            if (!taken.contains(name)) {
                meantBy(name)
                        .ifPresent(field ->
                                faults.add(new Refusal.Fault(field, Phrase.of("request.near-miss", name, field))));
            } else if (nested.contains(name)) {
                faults.add(new Refusal.Fault(name, Phrase.of("request.nested")));
            }
        }
        return faults;
    }

    Optional<String> meantBy(String name) {
        return taken.stream()
                .filter(field -> !sent.contains(field) && isNearMiss(name, field))
                .min(Comparator.comparing(field -> !bare(field).equals(bare(name))));
    }

    /** Whatever the case and the separators: the same, or one letter added, left out, changed, or swapped with the next. */
    static boolean isNearMiss(String name, String field) {
        String one = bare(name);
        String other = bare(field);
        // Any name of one letter is a single change away from any other, such as q.
        if (one.length() <= 1 && other.length() <= 1) {
            return one.equals(other);
        }
        int at = Arrays.mismatch(one.toCharArray(), other.toCharArray());
        return at < 0
                || from(one, at + 1).equals(from(other, at))
                || from(one, at).equals(from(other, at + 1))
                || from(one, at + 1).equals(from(other, at + 1))
                || isSwapAt(at, one, other);
    }

    private static boolean isSwapAt(int at, String one, String other) {
        return one.length() == other.length()
                && at + 1 < one.length()
                && one.charAt(at) == other.charAt(at + 1)
                && one.charAt(at + 1) == other.charAt(at)
                && from(one, at + 2).equals(from(other, at + 2));
    }

    private static String from(String text, int index) {
        return text.substring(Math.min(index, text.length()));
    }

    private static String bare(String name) {
        return SEPARATORS.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }
}
