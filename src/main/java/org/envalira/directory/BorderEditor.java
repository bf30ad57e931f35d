package org.envalira.directory;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.CountryNames;
import org.envalira.database.Installation;
import org.envalira.input.Faults;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.input.field.Between;
import org.envalira.input.field.Default;
import org.envalira.input.field.Text;
import org.envalira.language.Folding;
import org.envalira.language.Phrase;
import org.envalira.parsing.Texts;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** An administration's manager adds further borders and their operators, and corrects them. None is ever removed. */
@Service
@Transactional
@RequiredArgsConstructor
public class BorderEditor {
    private static final int MOST_OPERATORS = 50;
    private static final int LONGEST_NAME_IN_A_CODE = 20;

    /**
     * What can be corrected of a border.
     *
     * @param administration its name
     * @param days for complaints from now on
     * @param text what those rest on, for every party to read
     */
    public record BorderTerms(
            String administration,
            @Between(min = 7, max = 365) int days,
            @Text @Default("") String text) {}

    /** The country is an ISO code, or its name. */
    public record NewBorder(String country, BorderTerms terms) {}

    /** Networks may also come as one text, parted by commas or spaces. */
    public record BorderOperator(String name, List<String> networks) {}

    private final OrganisationAdministration administration;
    private final Organisations organisations;
    private final Borders borders;
    private final Installation installation;

    public static void requireEditor(Actor actor) {
        actor.requireAdministration();
        actor.requireManager();
    }

    public BorderView add(Actor actor, Input<NewBorder> input) {
        requireEditor(actor);
        lock();
        String own = actor.organisation().country();
        String country = input.valid((request, faults) -> requireNonNullElse(
                faults.lookUp(
                        "country",
                        request.country(),
                        typed -> CountryNames.codeOf(typed).filter(code -> !code.equals(own)),
                        Phrase.of("border.no-such-country")),
                ""));
        if (borders.of(actor).stream().anyMatch(border -> border.country().equals(country))) {
            throw Refusal.conflict("border.exists", Phrase.of("country." + country));
        }
        String code = own + "-" + country;
        Organisation made = Organisation.across(code, prefixOf(code), OrganisationKind.ADMINISTRATION);
        administration.saveNew(actor.author(), withTerms(made, input.valid().terms()));
        return get(actor, code);
    }

    /** Fields that are left out keep their values. */
    public BorderView change(Actor actor, String code, Input<BorderTerms> input) {
        BorderView border = get(actor, code);
        BorderTerms terms = input.withDefaults(termsOf(border)).valid();
        administration.save(actor.author(), withTerms(administration.toChange(border.administration()), terms));
        return get(actor, code);
    }

    public static BorderTerms termsOf(BorderView border) {
        return new BorderTerms(border.administration().name(), border.days(), border.text());
    }

    private static Organisation withTerms(Organisation theirs, BorderTerms terms) {
        theirs.describe(new OrganisationDetails(terms.administration(), null, List.of()));
        theirs.allow(terms.days(), terms.text());
        return theirs;
    }

    /** One of the actor's further borders, for it to change. */
    public BorderView get(Actor actor, String code) {
        requireEditor(actor);
        return borders.find(actor, code)
                .filter(border -> border.further() != null)
                .orElseThrow(Refusal::missing);
    }

    public Organisation addOperator(Actor actor, String code, Input<BorderOperator> input) {
        requireEditor(actor);
        lock();
        BorderView border = get(actor, code);
        if (border.operators().size() >= MOST_OPERATORS) {
            throw Refusal.conflict("border.too-many-operators", MOST_OPERATORS);
        }
        return administration.saveNew(
                actor.author(),
                input.valid((request, faults) -> described(
                        actor,
                        border,
                        Organisation.across(border.code(), freeCode(border, request.name()), OrganisationKind.OPERATOR),
                        request,
                        faults)));
    }

    /** Fields that are left out keep their values. */
    public Organisation changeOperator(
            Actor actor, String code, OrganisationCode operator, Input<BorderOperator> input) {
        BorderView border = get(actor, code);
        Organisation old = administration.toChange(operatorOf(border, operator));
        return administration.save(
                actor.author(),
                input.withDefaults(asRequest(old))
                        .valid((request, faults) -> described(actor, border, old, request, faults)));
    }

    public static Organisation operatorOf(BorderView border, OrganisationCode operator) {
        return border.operators().stream()
                .filter(known -> known.code().equals(operator.text()))
                .findFirst()
                .orElseThrow(Refusal::missing);
    }

    public static BorderOperator asRequest(Organisation operator) {
        return new BorderOperator(operator.name(), operator.details().networks());
    }

    /** Spain has an Orange too, so a name that another country has gets its own beside it. */
    private Organisation described(
            Actor actor, BorderView border, Organisation operator, BorderOperator request, Faults faults) {
        String name = request.name();
        List<Organisation> namesakes = organisations.knownTo(actor.member()).stream()
                .filter(other -> !other.equals(operator) && OrganisationNames.names(name, other))
                .toList();
        if (namesakes.stream().anyMatch(border.operators()::contains)) {
            faults.fault("name", "border.operator-exists");
        }
        String shortName =
                namesakes.isEmpty() ? name : Texts.start(name, Form.LINE / 2) + " (" + border.country() + ")";
        operator.describe(
                administration.checked(operator, new OrganisationDetails(name, shortName, request.networks()), faults));
        return operator;
    }

    /** No organisation of the agreement can have an underscore, so neither country can run into the other's codes. */
    private static String prefixOf(String border) {
        return border.toLowerCase(Locale.ROOT).replace('-', '_');
    }

    private String freeCode(BorderView border, String name) {
        String stem = prefixOf(border.code()) + "_"
                + Texts.start(Folding.fold(name).replaceAll("[^a-z0-9]", ""), LONGEST_NAME_IN_A_CODE);
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> number == 1 && !stem.endsWith("_") ? stem : stem + number)
                .filter(code -> organisations.stored(code).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    /** Another instance may have added the same a moment ago. */
    private void lock() {
        installation.lock();
        organisations.forget();
    }
}
