package org.envalira.directory;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.envalira.language.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * A border, as the country on this side of it has it.
 *
 * @param country across it, as are the administration and the operators
 * @param days to solve a complaint
 * @param text what those rest on; empty for the agreement's
 * @param further its code; null for the agreement's
 */
public record BorderView(
        String code,
        String country,
        Organisation administration,
        List<Organisation> operators,
        int days,
        String text,
        @JsonIgnore @Nullable String further) {

    public Phrase name() {
        return Phrase.of("country." + country);
    }

    /** The agreement's border has its countries in the order of the alphabet. */
    public static String codeBetween(Organisation one, Organisation other) {
        return Stream.of(one.furtherBorder(), other.furtherBorder())
                .filter(Objects::nonNull)
                .findFirst()
                .orElseGet(
                        () -> Stream.of(one.country(), other.country()).sorted().collect(Collectors.joining("-")));
    }
}
