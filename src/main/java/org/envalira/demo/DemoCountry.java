package org.envalira.demo;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lombok.RequiredArgsConstructor;
import org.envalira.account.member.DemoAccounts;
import org.envalira.account.member.Setup;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisations;
import org.envalira.directory.Role;
import org.envalira.directory.contact.ListExchange;
import org.envalira.input.Input;
import org.envalira.pairing.Pairings;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.Profile;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** One half of the paired demo: an installation in which only one country has accounts. */
@Component
@Profile("demo")
@RequiredArgsConstructor
public class DemoCountry {
    /** A bean of this kind keeps the demo from filling itself with both countries. */
    public record Code(String country) {}

    private static final String STORY = "two-operators";

    private final Setup setup;
    private final DemoAccountsAndContacts people;
    private final DemoAccounts accounts;
    private final DemoActions actions;
    private final Organisations organisations;
    private final Pairings pairings;
    private final ListExchange exchange;
    private final ObjectProvider<Code> code;
    private final TransactionTemplate transactions;

    /** Gives both their people, pairs them with direct delivery, and has this one's operator report a complaint. A demo that has been run before is left as it is. */
    public void pairWith(DemoCountry other) {
        if (setup.isPending()) {
            List<DemoCountry> both = List.of(this, other);
            both.forEach(DemoCountry::assemble);
            pair(other);
            other.pair(this);
            both.forEach(one -> one.exchange.send(one.manager()));
            DemoScript.Story story = DemoScript.load().stories().stream()
                    .filter(each -> each.name().equals(STORY))
                    .findFirst()
                    .orElseThrow();
            Map<String, String> references = new HashMap<>();
            story.acts().stream()
                    .takeWhile(act -> organisations.get(act.by()).country().equals(country()))
                    .forEach(act -> actions.play(STORY, act, references));
        }
    }

    private String country() {
        return code.getObject().country();
    }

    private void assemble() {
        transactions.executeWithoutResult(transaction -> people.assemble(organisations.of(country())));
    }

    private Actor manager() {
        return accounts.actor(organisations.administrationOf(country()).code(), Role.MANAGER);
    }

    private void pair(DemoCountry other) {
        Pairings.Pairing theirs = other.pairings.of(other.manager());
        pairings.pair(manager(), Input.of(new Pairings.NewPairing(theirs.card(), theirs.fingerprint(), true)));
    }
}
