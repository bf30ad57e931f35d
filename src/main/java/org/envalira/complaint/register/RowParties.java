package org.envalira.complaint.register;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.envalira.agreement.CountryNames;
import org.envalira.directory.BorderView;
import org.envalira.directory.Organisation;
import org.envalira.directory.OrganisationNames;
import org.envalira.input.Form;
import org.envalira.language.Phrase;
import org.envalira.table.list.ListRow;
import org.jspecify.annotations.Nullable;

/** Finds the border of a row, and the operators that it names there. */
public final class RowParties {
    /**
     * What a register names and the importer lacks.
     *
     * @param border null while the country is none of the importer's borders
     * @param operators names that are nobody's there
     */
    public record Lacking(String country, @Nullable String border, List<String> operators) {}

    private static final int MOST_NAMES = 20;

    private final Organisation importer;
    private final List<Organisation> own;
    private final List<BorderView> borders;

    /** The agreement's border comes first. */
    public RowParties(Organisation importer, List<Organisation> ownOperators, List<BorderView> borders) {
        this.importer = importer;
        this.own = ownOperators;
        this.borders = borders;
    }

    Organisation importer() {
        return importer;
    }

    public List<Organisation> operators() {
        return Stream.concat(own.stream(), borders.stream().flatMap(border -> border.operators().stream()))
                .toList();
    }

    List<Organisation> operatorsAt(BorderView border) {
        return Stream.concat(own.stream(), border.operators().stream()).toList();
    }

    List<Organisation> ownOperators() {
        return own;
    }

    public boolean isOperator(String name) {
        return called(name, operators()).isPresent();
    }

    static Optional<Organisation> called(String name, List<Organisation> among) {
        return among.stream()
                .filter(operator -> OrganisationNames.names(name, operator))
                .findFirst();
    }

    /** The other country in a cell such as "Espagne", "ES" or "FR-ES". Empty if it names none but the importer's. */
    private Optional<String> countryIn(String cell) {
        return countriesIn(cell)
                .filter(country -> !country.equals(importer.country()))
                .findFirst();
    }

    private static Stream<String> countriesIn(String cell) {
        return CountryNames.codeOf(cell)
                .map(Stream::of)
                .orElseGet(() ->
                        Arrays.stream(cell.split("[-–/]", -1)).flatMap(part -> CountryNames.codeOf(part).stream()));
    }

    private Optional<BorderView> borderWith(String country) {
        return borders.stream()
                .filter(border -> border.country().equals(country))
                .findFirst();
    }

    /**
     * By its column, else by an operator that only one border has, else the agreement's. A country that cannot be read is a
     * fault and no guess, since the row would be shown to the wrong administration.
     */
    BorderView borderOf(Form row) {
        String cell = row.value("country");
        Optional<String> country = countryIn(cell);
        if (!cell.isEmpty() && countriesIn(cell).findAny().isEmpty()) {
            row.fault("country", "border.no-such-country");
        } else if (country.isPresent() && borderWith(country.get()).isEmpty()) {
            row.fault("country", "register.no-such-border", Phrase.of("country." + country.get()));
        }
        return country.flatMap(this::borderWith)
                .or(() -> namesIn(row)
                        .filter(name -> called(name, own).isEmpty())
                        .flatMap(name -> borders.stream()
                                .filter(border ->
                                        called(name, border.operators()).isPresent()))
                        .findFirst())
                .orElse(borders.get(0));
    }

    private static Stream<String> namesIn(Form row) {
        return Stream.concat(Stream.of(row.value("complainant")), Networks.partsOf(row.value("operator")).stream())
                .filter(name -> !name.isEmpty());
    }

    /** A name that both countries have is the importer's operator, unless the one that is accused is only there. */
    List<Organisation> complainantsOf(Form row, BorderView border) {
        boolean accusesOurs = called(row.value("operator"), own).isPresent()
                && called(row.value("operator"), border.operators()).isEmpty();
        return accusesOurs
                ? Stream.concat(border.operators().stream(), own.stream()).toList()
                : operatorsAt(border);
    }

    /** In the order of the rows. A name that has been given a meaning is not lacking. */
    public List<Lacking> lackingIn(List<ListRow> rows, Form meanings) {
        Map<String, Map<String, String>> names = new LinkedHashMap<>();
        for (ListRow listed : rows) {
            Form row = listed.asForm();
            countryIn(row.value("country"))
                    .filter(country -> !country.equals(borders.get(0).country()))
                    .ifPresent(country -> {
                        List<Organisation> known =
                                borderWith(country).map(this::operatorsAt).orElse(own);
                        Map<String, String> there = names.computeIfAbsent(country, unseen -> new LinkedHashMap<>());
                        namesIn(row)
                                .filter(name -> called(name, known).isEmpty()
                                        && name.length() <= Form.LINE
                                        && meanings.value(new UnknownWord("operator", name).field())
                                                .isEmpty())
                                .forEach(name -> there.putIfAbsent(OrganisationNames.key(name), name));
                    });
        }
        return names.entrySet().stream()
                .map(there -> new Lacking(
                        there.getKey(),
                        borderWith(there.getKey()).map(BorderView::code).orElse(null),
                        there.getValue().values().stream().limit(MOST_NAMES).toList()))
                .filter(lacking ->
                        lacking.border() == null || !lacking.operators().isEmpty())
                .toList();
    }
}
