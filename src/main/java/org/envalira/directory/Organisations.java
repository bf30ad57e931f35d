package org.envalira.directory;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.envalira.input.Form;
import org.envalira.language.Phrase;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Looks organisations up. Every page needs them and they hardly change, so they are read at most once a second. */
@Service
public class Organisations {
    private static final long FRESH_NANOS = Duration.ofSeconds(1).toNanos();

    private record Known(List<Organisation> all, long readAtNanos) {}

    private final OrganisationRepository repository;
    private volatile @Nullable Known known;

    Organisations(OrganisationRepository repository) {
        this.repository = repository;
    }

    /** By country, each administration before its operators. */
    public List<Organisation> all() {
        Known last = known;
        if (last == null || System.nanoTime() - last.readAtNanos() > FRESH_NANOS) {
            last = new Known(repository.findAllByOrderByCountryAscKindAscShortNameAsc(), System.nanoTime());
            known = last;
        }
        return last.all();
    }

    void forget() {
        known = null;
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

    /** The organisation that a required field names. */
    public Optional<Organisation> from(Form form, String field) {
        form.require(field);
        return Optional.ofNullable(form.parsed(field, this::find, Phrase.of("field.not-an-organisation")));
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

    /** The administration on the other side of the border. */
    public Organisation administrationFacing(String country) {
        return all().stream()
                .filter(other -> other.isAdministration() && !other.country().equals(country))
                .findFirst()
                .orElseThrow();
    }

    public List<Organisation> operatorsOf(String country) {
        return of(country).stream()
                .filter(organisation -> !organisation.isAdministration())
                .toList();
    }

    public Optional<Organisation> ofNetwork(String network) {
        return all().stream()
                .filter(organisation -> organisation.networks().contains(network))
                .findFirst();
    }
}
