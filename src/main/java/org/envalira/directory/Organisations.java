package org.envalira.directory;

import java.util.List;
import java.util.Optional;
import org.envalira.agreement.Versions;
import org.envalira.database.ShortLivedCache;
import org.envalira.input.Faults;
import org.envalira.input.Refusal;
import org.envalira.language.Phrase;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Looks organisations up. */
@Service
public class Organisations {
    private final OrganisationRepository repository;
    private final Versions versions;
    private final ShortLivedCache<List<Organisation>> known;

    Organisations(OrganisationRepository repository, Versions versions) {
        this.versions = versions;
        this.repository = repository;
        this.known = new ShortLivedCache<>(repository::findAllByOrderByCountryAscKindAscShortNameAsc);
    }

    /** By country, each administration before its operators. */
    public List<Organisation> all() {
        return known.get();
    }

    void forget() {
        known.forget();
    }

    public Optional<Organisation> find(String code) {
        return all().stream()
                .filter(organisation -> organisation.code().equals(code))
                .findFirst();
    }

    /** For a code that is known to exist, though perhaps only since another instance made it. */
    public Organisation get(String code) {
        return find(code).or(() -> repository.findById(code)).orElseThrow();
    }

    /** For a code in a path. */
    public Organisation existing(OrganisationCode code) {
        return find(code.text()).orElseThrow(Refusal::missing);
    }

    /** For a code in a field. */
    public @Nullable Organisation named(String field, OrganisationCode code, Faults faults) {
        return faults.lookUp(field, code.text(), this::find, Phrase.of("field.not-an-organisation"));
    }

    public List<String> operatorCodesOf(String country) {
        return operatorsOf(country).stream().map(Organisation::code).toList();
    }

    public List<Organisation> of(String country) {
        return all().stream()
                .filter(organisation -> organisation.country().equals(country))
                .toList();
    }

    public Organisation administrationOf(String country) {
        return of(country).stream()
                .filter(Organisation::isAdministration)
                .findFirst()
                .orElseThrow();
    }

    /** The administration of the agreement's other country. A complaint knows its own two. */
    public Organisation partnerOf(String country) {
        return administrationOf(versions.neighbourOf(country));
    }

    public List<Organisation> operatorsOf(String country) {
        return of(country).stream()
                .filter(organisation -> !organisation.isAdministration())
                .toList();
    }

    /** Of both countries. */
    public List<Organisation> operators() {
        return all().stream()
                .filter(organisation -> !organisation.isAdministration())
                .toList();
    }

    /** By its code or either of its names, as people write them in a spreadsheet. */
    public Optional<Organisation> operatorCalled(String written) {
        return operators().stream()
                .filter(operator -> OrganisationNames.names(written, operator))
                .findFirst();
    }

    public Optional<Organisation> ofNetwork(String network) {
        return all().stream()
                .filter(organisation -> organisation.networks().contains(network))
                .findFirst();
    }

    /** Whether two networks can be one operator's, which may have several. An unknown one can be anybody's. */
    public boolean mayShareOwner(@Nullable String network, @Nullable String other) {
        return network == null
                || other == null
                || network.equals(other)
                || ofNetwork(network)
                        .filter(owner -> owner.networks().contains(other))
                        .isPresent();
    }
}
