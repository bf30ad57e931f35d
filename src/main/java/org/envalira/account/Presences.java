package org.envalira.account;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.envalira.directory.Peers;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;

/** The one place that says how an organisation is reached, and who writes to it. */
@Service
@RequiredArgsConstructor
public class Presences {
    /** An organisation is about to get its first account. */
    public record Joining(String organisation) {}

    /** An organisation that is here never leaves, so a yes is cached. */
    private final Set<String> here = ConcurrentHashMap.newKeySet();

    private final AccountRepository accounts;
    private final Organisations organisations;
    private final Peers peers;
    private final ApplicationEventPublisher events;

    public Presence of(String code) {
        return of(organisations.get(code), this::isHere);
    }

    private Presence of(Organisation organisation, Predicate<String> isHere) {
        return isHere.test(organisation.code())
                ? Presence.HERE
                : new Presence(
                        false,
                        peers.isThere(organisation),
                        possibleWriters(organisation)
                                .filter(writer -> isHere.test(writer.code()))
                                .findFirst()
                                .orElse(null));
    }

    private Stream<Organisation> possibleWriters(Organisation to) {
        return to.furtherBorder() != null
                ? Stream.of(organisations.administrationOf(to.agreementCountry()))
                : Stream.of(organisations.administrationOf(to), organisations.partnerOf(to.country()));
    }

    /** Those whose letters it writes and records, administrations first. */
    public List<Organisation> correspondentsOf(Organisation writer) {
        List<Organisation> others = organisations.knownTo(writer).stream()
                .filter(other -> !here.contains(other.code()))
                .filter(other -> other.country().equals(writer.country())
                        || !here.contains(organisations.administrationOf(other).code()))
                .toList();
        if (!writer.isAdministration() || others.isEmpty()) {
            return List.of();
        }
        here.addAll(accounts.organisationsThatJoined());
        return others.stream()
                .filter(other -> writer.equals(of(other, here::contains).writer()))
                .sorted(Comparator.comparing(other -> !other.isAdministration()))
                .toList();
    }

    /** Whom its letters go to: a country that has no account is written to through its administration. */
    public Organisation addresseeFor(String code) {
        Organisation organisation = organisations.get(code);
        Organisation writer = of(code).writer();
        return writer == null || writer.country().equals(organisation.country())
                ? organisation
                : organisations.administrationOf(organisation);
    }

    /** To be called just before one of its accounts becomes active. */
    public void joining(@Nullable String code) {
        if (code != null && !isHere(code)) {
            peers.requireNotThere(organisations.get(code));
            events.publishEvent(new Joining(code));
        }
    }

    private boolean isHere(String code) {
        if (!here.contains(code) && accounts.existsByOrganisationAndJoinedTrue(code)) {
            here.add(code);
        }
        return here.contains(code);
    }
}
