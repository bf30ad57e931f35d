package org.envalira.directory;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.envalira.agreement.Versions;
import org.envalira.database.ShortLivedCache;
import org.envalira.input.Faults;
import org.envalira.input.Refusal;
import org.envalira.language.Phrase;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/**
 * Looks organisations up. Whatever is not asked for a viewer, or beside a given organisation, holds only those of the
 * agreement: so no list can give a further border away by mistake.
 */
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
        return those(organisation -> organisation.furtherBorder() == null);
    }

    private List<Organisation> those(Predicate<Organisation> wanted) {
        return known.get().stream().filter(wanted).toList();
    }

    /** With the further borders of the viewer's country, which come last. */
    public List<Organisation> knownTo(@Nullable Organisation viewer) {
        return known.get().stream()
                .filter(organisation -> organisation.isKnownTo(viewer))
                .sorted(Comparator.comparing(organisation -> organisation.furtherBorder() != null))
                .toList();
    }

    public Optional<Organisation> findFor(Actor viewer, String code) {
        return stored(code).filter(organisation -> organisation.isKnownTo(viewer.member()));
    }

    /** For a code that was stored, of whatever border, and never for one that was typed. */
    public Optional<Organisation> stored(String code) {
        return known.get().stream()
                .filter(organisation -> organisation.code().equals(code))
                .findFirst();
    }

    /** Across a further border, the administration first. */
    public List<Organisation> across(String border) {
        return those(organisation -> border.equals(organisation.furtherBorder()));
    }

    /** The operators of its own country, as its border has them. */
    public List<Organisation> operatorsBeside(Organisation member) {
        return operatorsAmong(beside(member));
    }

    public List<String> operatorCodesBeside(Organisation member) {
        return operatorsBeside(member).stream().map(Organisation::code).toList();
    }

    public Organisation administrationOf(Organisation member) {
        return member.isAdministration()
                ? member
                : beside(member).stream()
                        .filter(Organisation::isAdministration)
                        .findFirst()
                        .orElseThrow();
    }

    private List<Organisation> beside(Organisation member) {
        String border = member.furtherBorder();
        return border == null ? of(member.country()) : across(border);
    }

    void forget() {
        known.forget();
    }

    public Optional<Organisation> find(String code) {
        return stored(code).filter(organisation -> organisation.furtherBorder() == null);
    }

    /** For a code that is known to exist, though perhaps only since another instance made it. */
    public Organisation get(String code) {
        return stored(code).or(() -> repository.findById(code)).orElseThrow();
    }

    /** For a code in a path. */
    public Organisation existing(OrganisationCode code) {
        return find(code.text()).orElseThrow(Refusal::missing);
    }

    /** For a code in a field. */
    public @Nullable Organisation named(Actor viewer, String field, OrganisationCode code, Faults faults) {
        return faults.lookUp(
                field, code.text(), typed -> findFor(viewer, typed), Phrase.of("field.not-an-organisation"));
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
        return operatorsAmong(of(country));
    }

    /** Of both countries. */
    public List<Organisation> operators() {
        return operatorsAmong(all());
    }

    private static List<Organisation> operatorsAmong(List<Organisation> some) {
        return some.stream()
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

    /** At a further border, if one is given, its operators count too. */
    public Optional<Organisation> ofNetwork(String network, @Nullable String border) {
        return ofNetwork(network)
                .or(() -> Stream.ofNullable(border)
                        .flatMap(code -> across(code).stream())
                        .filter(organisation -> organisation.networks().contains(network))
                        .findFirst());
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
