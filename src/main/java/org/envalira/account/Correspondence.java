package org.envalira.account;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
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

    private final Presences presences;
    private final Organisations organisations;
    private final Versions versions;
    private final Clock clock;

    /** The organisations whose letters an actor can record, their administration first. */
    public List<Organisation> correspondentsOf(Actor actor) {
        if (!actor.isAdministration() || !actor.isHandler()) {
            return List.of();
        }
        Organisation own =
                actor.letter() == null ? actor.organisation() : actor.letter().recordedBy();
        Organisation other = organisations.partnerOf(own.country());
        return presences.of(other.code()).here() ? List.of() : organisations.of(other.country());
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
