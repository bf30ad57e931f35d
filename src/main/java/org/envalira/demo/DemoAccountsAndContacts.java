package org.envalira.demo;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import lombok.RequiredArgsConstructor;
import org.envalira.account.KeptContacts;
import org.envalira.account.member.DemoAccounts;
import org.envalira.agreement.Versions;
import org.envalira.arrangement.Arrangements;
import org.envalira.arrangement.NewArrangement;
import org.envalira.arrangement.NewRevision;
import org.envalira.arrangement.Revisions;
import org.envalira.directory.Actor;
import org.envalira.directory.NewOperator;
import org.envalira.directory.Organisation;
import org.envalira.directory.OrganisationAdministration;
import org.envalira.directory.OrganisationDetails;
import org.envalira.directory.Organisations;
import org.envalira.directory.Role;
import org.envalira.directory.contact.Confirmations;
import org.envalira.directory.contact.ContactEditor;
import org.envalira.directory.contact.ContactRequest;
import org.envalira.directory.contact.ListExchange;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.language.Language;
import org.springframework.context.annotation.Profile;
import org.springframework.stereotype.Component;

/** The demo's people, who are named by their role. */
@Component
@Profile("demo")
@RequiredArgsConstructor
class DemoAccountsAndContacts {
    /** The operator that has no account. */
    static final String BY_LETTER = "fictif";

    private static final List<String> DESKS = List.of("duty engineer", "head of radio planning", "director");
    private static final List<String> FUNCTIONS = List.of("Interference desk", "Radio planning", "Management");

    private final DemoAccounts accounts;
    private final OrganisationAdministration administration;
    private final KeptContacts keptContacts;
    private final Organisations organisations;
    private final ContactEditor contacts;
    private final Confirmations confirmations;
    private final ListExchange exchange;
    private final Versions versions;
    private final Arrangements arrangements;
    private final Clock clock;
    private final Revisions revisions;

    /** It is left unanswered, so that it changes no verdict until a visitor accepts it. */
    void proposeArrangement(DemoScript.Act act) {
        Form form = new Form().with("validFrom", LocalDate.now(clock));
        requireNonNull(act.with()).forEach(form::with);
        arrangements.propose(accounts.actor(act.by(), Role.MANAGER), Input.from(form, NewArrangement.class));
    }

    /** It is in force from three days ago once it is accepted, so that it judges the sample drives, which are of yesterday. */
    void proposeRevision(DemoScript.Act act) {
        Form form = new Form().with("inForceFrom", LocalDate.now(clock).minusDays(3));
        requireNonNull(act.with()).forEach(form::with);
        revisions.proposeExample(accounts.actor(act.by(), Role.MANAGER), Input.from(form, NewRevision.class));
    }

    void assemble(List<Organisation> members) {
        accounts.create(null, Role.SYSTEM, "System administrator", Language.EN);
        for (Organisation organisation : members) {
            Language language = versions.country(organisation.country()).language();
            Role.OF_ORGANISATIONS.forEach(
                    role -> accounts.create(organisation, role, organisation + " " + role.code(), language));
            Actor manager = accounts.actor(organisation.code(), Role.MANAGER);
            for (int level = 1; level <= DESKS.size(); level++) {
                contacts.add(
                        manager,
                        Input.of(new ContactRequest(
                                organisation + " " + DESKS.get(level - 1),
                                FUNCTIONS.get(level - 1),
                                "level" + level + "@" + organisation.code() + ".example",
                                null,
                                null,
                                level,
                                null,
                                null,
                                null)));
            }
            confirmations.confirm(manager);
        }
    }

    /** With both countries in one installation. */
    void assembleAll() {
        assemble(organisations.all());
        addOperatorByLetter();
        for (String country : versions.countryCodes()) {
            UUID list = exchange.send(accounts.actor(
                            organisations.administrationOf(country).code(), Role.MANAGER))
                    .id();
            exchange.acknowledge(accounts.actor(organisations.partnerOf(country).code(), Role.MANAGER), list);
        }
    }

    /** A made-up one, on a network code that nobody has. */
    private void addOperatorByLetter() {
        Organisation operator = administration.addOperator(
                accounts.actor(null, Role.SYSTEM),
                Input.of(new NewOperator(
                        BY_LETTER, "FR", new OrganisationDetails("Réseau Fictif", null, List.of("208-99")))));
        keptContacts.keepFirst(accounts.actor("anfr", Role.HANDLER), operator, List.of(SampleLetters.SENDER), null);
    }
}
