package org.envalira.agreement.revision;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.envalira.agreement.Band;
import org.envalira.agreement.LimitRow;
import org.envalira.input.Faults;
import org.envalira.input.Form;
import org.envalira.input.field.Between;
import org.envalira.input.field.Default;
import org.envalira.language.Phrase;
import org.envalira.radio.Channels;
import org.envalira.radio.FieldStrength;
import org.envalira.radio.Technology;
import org.jspecify.annotations.Nullable;

/** A limit that a revision gives. Its figure is for the reference bandwidth; {@code listed.<MHz>} gives that of another. */
public record NewLimit(
        String band,
        List<String> technologies,
        @Between(min = 0, max = Terms.DEEPEST_M) int depthM,
        @Between(min = 0, max = Terms.STRONGEST_DBUVM) double dbuvm,
        @Default("always") LimitRow.Condition when,
        @Nullable String article,
        Form listed) {
    private static final int LONGEST_ARTICLE = 20;

    /** "TDD 3500 MHz" is tdd-3500. */
    static String bandCode(String typed) {
        return typed.toLowerCase(Locale.ROOT).replaceFirst("\\s*mhz$", "").replace(' ', '-');
    }

    LimitRow row(List<Band> bands, int referenceMhz, Faults faults) {
        Band known = faults.lookUp(
                "band",
                band,
                typed -> bands.stream()
                        .filter(each -> bandCode(each.code()).equals(bandCode(typed)))
                        .findFirst(),
                Phrase.of(
                        "revision.no-such-band", bands.stream().map(Band::code).toList()));
        List<Technology> chosen = technologies.stream()
                .flatMap(typed -> Stream.ofNullable(faults.lookUp(
                        "technologies",
                        typed,
                        Technology::named,
                        Phrase.of("field.not-one-of", List.of(Technology.values())))))
                .distinct()
                .sorted()
                .toList();
        faults.required("technologies", chosen.isEmpty() ? null : chosen);
        for (Technology technology : chosen) {
            if (known != null
                    && !known.downlinkMhz().isEmpty()
                    && known.downlinkMhz().stream().noneMatch(range -> Channels.hasChannelIn(technology, range))) {
                faults.fault("technologies", "band.lacks-technology", technology, known.name());
            }
            if (when != LimitRow.Condition.ALWAYS
                    && technology.isSharedByChannel() == (when == LimitRow.Condition.CODE_CONFLICT)) {
                faults.fault("when", "revision.condition-misfits", technology);
            }
        }
        if (article != null && article.length() > LONGEST_ARTICLE) {
            faults.fault("article", "field.too-long", LONGEST_ARTICLE, article.length());
        }
        return new LimitRow(
                known == null ? band : known.code(),
                chosen,
                depthM,
                FieldStrength.rounded(dbuvm),
                when,
                listedFigures(referenceMhz),
                article);
    }

    private SortedMap<Integer, Double> listedFigures(int referenceMhz) {
        SortedMap<Integer, Double> figures = new TreeMap<>();
        for (String field : listed.typed().keySet()) {
            if (field.matches("listed\\.[1-9]\\d{0,2}") && !field.equals("listed." + referenceMhz)) {
                Optional.ofNullable(listed.number(field, 0, Terms.STRONGEST_DBUVM))
                        .ifPresent(figure -> figures.put(
                                Integer.valueOf(field.substring("listed.".length())), FieldStrength.rounded(figure)));
            } else if (field.startsWith("listed") && !listed.value(field).isEmpty()) {
                listed.fault(field, "revision.not-listed", referenceMhz);
            }
        }
        return figures;
    }
}
