package org.envalira.directory;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Versions;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.audit.Author;
import org.envalira.database.Installation;
import org.envalira.input.Faults;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.language.Coded;
import org.envalira.radio.MobileCountries;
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
    private final Versions versions;
    private final AuditLog log;
    private final Installation installation;

    public void seed() {
        installation.lock();
        if (repository.findAllByOrderByCountryAscKindAscShortNameAsc().isEmpty()) {
            log.startSystemChain();
            for (Map<String, Object> values : versions.first().organisations()) {
                Form form = new Form();
                values.forEach(form::with);
                create(
                        Author.SERVER,
                        Input.from(form, NewOperator.class),
                        Coded.find(OrganisationKind.class, String.valueOf(values.get("kind")))
                                .orElseThrow());
            }
        }
    }

    /** Only operators: a second administration would be a way into a country's complaints. */
    public Organisation addOperator(Actor actor, Input<NewOperator> input) {
        actor.requireSystem();
        return create(actor.author(), input, OrganisationKind.OPERATOR);
    }

    /** Adds or corrects the operators that the paired installation says its country has. None is ever removed. */
    public void learn(Organisation peer, List<NewOperator> operators) {
        for (NewOperator operator : operators) {
            Organisation known = repository.findById(operator.code()).orElse(null);
            if (!operator.country().equals(peer.country())
                    || (known != null && !known.country().equals(peer.country()))) {
                throw Refusal.invalid("mail", "parcel.code-taken", operator.code());
            }
            // A network that has moved between two operators stays with the first until that has given it up.
            OrganisationDetails told = new OrganisationDetails(
                    operator.details().name(),
                    operator.details().shortName(),
                    operator.details().networks().stream()
                            .filter(network -> organisations
                                    .ofNetwork(network)
                                    .filter(holder -> !holder.equals(known))
                                    .isEmpty())
                            .toList());
            if (known == null) {
                create(
                        new Author(null, peer.code()),
                        Input.of(new NewOperator(operator.code(), operator.country(), told)),
                        OrganisationKind.OPERATOR);
            } else if (!known.name().equals(told.name())
                    || !known.toString().equals(told.shortName())
                    || !known.networks().equals(told.networks())) {
                known.describe(Input.of(told).valid((details, faults) -> checked(known, details, faults)));
                save(new Author(null, peer.code()), known);
            }
        }
    }

    private Organisation create(Author author, Input<NewOperator> input, OrganisationKind kind) {
        return saveNew(author, input.valid((request, faults) -> {
            String code = request.code();
            if (!CODE.matcher(code).matches()) {
                faults.fault("code", "organisation.bad-code");
            } else if (code.equals(NAMED_OPERATORS)
                    || code.equals("new")
                    || repository.findById(code).isPresent()) {
                faults.fault("code", "organisation.code-taken");
            }
            Organisation made = new Organisation(
                    code,
                    kind,
                    requireNonNullElse(faults.among("country", request.country(), versions.countryCodes()), ""));
            made.describe(checked(made, request.details(), faults));
            return made;
        }));
    }

    Organisation saveNew(Author author, Organisation organisation) {
        Organisation saved = save(author, organisation);
        log.startChain(Author.chainOf(saved.code()), author);
        return saved;
    }

    /** The one that everybody reads is never changed. */
    Organisation toChange(Organisation organisation) {
        return repository.findById(organisation.code()).orElseThrow();
    }

    public Organisation correct(Actor actor, OrganisationCode code, Input<OrganisationDetails> input) {
        Organisation organisation = toChange(organisations.existing(code));
        actor.requireSystem();
        organisation.describe(input.withDefaults(organisation.details())
                .valid((details, faults) -> checked(organisation, details, faults)));
        return save(actor.author(), organisation);
    }

    Organisation save(Author author, Organisation organisation) {
        Organisation saved = repository.saveAndFlush(organisation);
        organisations.forget();
        log.record(author, AuditFact.of(Action.ORGANISATION_SAVED, saved.code()));
        return saved;
    }

    /** Gives the details with each network by itself, as MCC-MNC. */
    OrganisationDetails checked(Organisation organisation, OrganisationDetails details, Faults faults) {
        Set<String> networks = new TreeSet<>();
        for (String written : String.join(",", details.networks()).split("[,;\\s]+", -1)) {
            Optional<Network> network = Network.parse(written).filter(parsed -> isOf(organisation, parsed));
            if (network.isPresent()) {
                networks.add(network.get().toString());
            } else if (!written.isEmpty()) {
                faults.fault("networks", "organisation.bad-network", written);
            }
        }
        for (String network : networks) {
            organisations
                    .ofNetwork(network, organisation.furtherBorder())
                    .filter(holder -> !holder.equals(organisation))
                    .ifPresent(holder -> faults.fault("networks", "organisation.network-taken", network, holder));
        }
        if (String.join(" ", networks).length() > Form.LINE) {
            faults.fault(
                    "networks",
                    "field.too-long",
                    Form.LINE,
                    String.join(" ", networks).length());
        }
        return new OrganisationDetails(details.name(), details.shortName(), List.copyOf(networks));
    }

    /** Across a further border, a code whose country is unknown here is taken on trust. */
    private boolean isOf(Organisation organisation, Network network) {
        Optional<String> country = versions.countryOfMcc(network.mcc());
        return organisation.furtherBorder() == null
                ? country.equals(Optional.of(organisation.country()))
                : country.or(() -> MobileCountries.of(network))
                        .map(organisation.country()::equals)
                        .orElse(true);
    }
}
