package org.envalira.account;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import lombok.RequiredArgsConstructor;
import org.envalira.account.request.LetterToRecord;
import org.envalira.agreement.Versions;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.springframework.stereotype.Service;

/** While one administration has never had an account, the other's handlers record its whole country's letters. */
@Service
@RequiredArgsConstructor
public class Correspondence {
    /** An organisation that has joined never leaves, so a yes is cached. */
    private final Set<String> joined = ConcurrentHashMap.newKeySet();

    private final AccountRepository accounts;
    private final Organisations organisations;
    private final Versions versions;
    private final Clock clock;

    /** Whether anyone there has ever signed in, and so can speak for the organisation. */
    public boolean hasJoined(String organisation) {
        if (!joined.contains(organisation) && accounts.existsByOrganisationAndJoinedTrue(organisation)) {
            joined.add(organisation);
        }
        return joined.contains(organisation);
    }

    /** The administration that records an organisation's letters, if one does. */
    public Optional<Organisation> recorderOf(Organisation organisation) {
        if (hasJoined(organisations.administrationOf(organisation.country()).code())) {
            return Optional.empty();
        }
        return Optional.of(organisations.administrationFacing(organisation.country()))
                .filter(other -> hasJoined(other.code()));
    }

    /** The organisations whose letters an actor can record, their administration first. */
    public List<Organisation> correspondentsOf(Actor actor) {
        if (!actor.isAdministration() || !actor.isHandler()) {
            return List.of();
        }
        Organisation own =
                actor.letter() == null ? actor.organisation() : actor.letter().recordedBy();
        Organisation other = organisations.administrationFacing(own.country());
        return hasJoined(other.code()) ? List.of() : organisations.of(other.country());
    }

    /** The actor as the organisation that wrote a letter: every rule then holds as for that organisation itself. */
    public Actor recording(Actor actor, Input<LetterToRecord> input) {
        List<Organisation> correspondents = correspondentsOf(actor);
        if (correspondents.isEmpty()) {
            throw Refusal.forbidden("letter.not-by-correspondence");
        }
        LetterToRecord letter = input.checked((typed, faults) -> {
            faults.among(
                    "letterFrom",
                    typed.letterFrom(),
                    correspondents.stream().map(Organisation::code).toList());
            versions.checkPastDay("letterOn", typed.letterOn(), LocalDate.now(clock), faults);
        });
        return new Actor(
                actor.account(),
                actor.name(),
                actor.role(),
                organisations.get(letter.letterFrom().text().toLowerCase(Locale.ROOT)),
                actor.language(),
                new Actor.Letter(actor.organisation(), letter.letterOn()));
    }
}
