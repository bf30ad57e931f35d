package org.envalira.directory;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Agreement;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.audit.Author;
import org.envalira.database.Installation;
import org.envalira.input.Form;
import org.envalira.input.Refusal;
import org.envalira.radio.Network;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Where the system administrator adds and corrects organisations. A new installation starts with the agreement's. */
@Service
@Transactional
@RequiredArgsConstructor
public class OrganisationAdministration {
    /** Stands for "whichever operators are named" where a consent takes an organisation's code. */
    public static final String NAMED_OPERATORS = "named-operators";

    private static final Pattern CODE = Pattern.compile("[a-z][a-z0-9-]{1,29}");

    private final OrganisationRepository repository;
    private final Organisations organisations;
    private final Agreement agreement;
    private final AuditLog log;
    private final Installation installation;

    public void seed() {
        installation.lock();
        if (repository.findAllByOrderByCountryAscKindAscShortNameAsc().isEmpty()) {
            log.startSystemChain();
            for (Map<String, Object> values : agreement.organisations()) {
                Form form = new Form();
                values.forEach(form::with);
                create(Author.SERVER, form, form.choice("kind", OrganisationKind.class));
            }
        }
    }

    /** Only operators: a second administration would be a way into a country's complaints. */
    public Organisation addOperator(Actor actor, Form form) {
        actor.requireSystem();
        return create(actor.author(), form, OrganisationKind.OPERATOR);
    }

    private Organisation create(Author author, Form form, OrganisationKind kind) {
        form.require("code", "country");
        String code = form.line("code");
        if (!CODE.matcher(code).matches()) {
            form.fault("code", "organisation.bad-code");
        } else if (code.equals(NAMED_OPERATORS)
                || code.equals("new")
                || repository.findById(code).isPresent()) {
            form.fault("code", "organisation.code-taken");
        }
        String country = requireNonNullElse(form.oneOf("country", agreement.countryCodes()), "");
        Organisation organisation = save(author, new Organisation(code, kind, country), form);
        log.startChain(Author.chainOf(code), author);
        return organisation;
    }

    public Organisation correct(Actor actor, String code, Form form) {
        Organisation organisation = repository.findById(code).orElseThrow(Refusal::missing);
        actor.requireSystem();
        return save(actor.author(), organisation, form.defaults(organisation.asForm()));
    }

    private Organisation save(Author author, Organisation organisation, Form form) {
        form.require("name");
        String name = form.line("name");
        String shortName = form.line("shortName");
        List<String> networks = networks(organisation, form);
        form.check();
        organisation.describe(shortName.isEmpty() ? name : shortName, name, networks);
        Organisation saved = repository.saveAndFlush(organisation);
        organisations.forget();
        log.record(author, AuditFact.of(Action.ORGANISATION_SAVED, saved.code()));
        return saved;
    }

    private List<String> networks(Organisation organisation, Form form) {
        Set<String> networks = new TreeSet<>();
        for (String written : String.join(",", form.values("networks")).split("[,;\\s]+", -1)) {
            Optional<Network> network = Network.parse(written)
                    .filter(parsed -> agreement.countryOfMcc(parsed.mcc()).equals(Optional.of(organisation.country())));
            if (network.isPresent()) {
                networks.add(network.get().toString());
            } else if (!written.isEmpty()) {
                form.fault("networks", "organisation.bad-network", written);
            }
        }
        for (String network : networks) {
            organisations
                    .ofNetwork(network)
                    .filter(holder -> !holder.equals(organisation))
                    .ifPresent(holder -> form.fault("networks", "organisation.network-taken", network, holder));
        }
        if (String.join(" ", networks).length() > Form.LINE) {
            form.fault(
                    "networks",
                    "field.too-long",
                    Form.LINE,
                    String.join(" ", networks).length());
        }
        return List.copyOf(networks);
    }
}
