package org.envalira.account;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.account.request.LetterToRecord;
import org.envalira.agreement.Versions;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.springframework.stereotype.Service;

/** An administration's handlers act for those whose letters it records. */
@Service
@RequiredArgsConstructor
public class Correspondence {

    private final Presences presences;
    private final Organisations organisations;
    private final Versions versions;
    private final Clock clock;

    /** Every organisation whose letters the actor writes or records. */
    public List<Organisation> writersTo(Actor actor) {
        return actor.isAdministration() && actor.isHandler() && actor.letter() == null
                ? presences.correspondentsOf(actor.organisation())
                : List.of();
    }

    /** The actor as one that it has been found to record for. */
    public static Actor standingIn(Actor actor, Organisation other, LocalDate day) {
        Actor.Letter letter = actor.letter();
        return new Actor(
                actor.account(),
                actor.name(),
                actor.role(),
                other,
                actor.language(),
                new Actor.Letter(letter == null ? actor.organisation() : letter.recordedBy(), day));
    }

    /** Those for which it can also coordinate, arrange and revise: the other country's, while its administration has no account. */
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
        return recording(actor, input, correspondentsOf(actor));
    }

    /** Complaints are all that a further border has. */
    public Actor recordingOnComplaints(Actor actor, Input<LetterToRecord> input) {
        return recording(
                actor,
                input,
                Stream.concat(
                                correspondentsOf(actor).stream(),
                                writersTo(actor).stream().filter(writer -> writer.furtherBorder() != null))
                        .toList());
    }

    private Actor recording(Actor actor, Input<LetterToRecord> input, List<Organisation> correspondents) {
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
        return standingIn(
                actor, organisations.get(letter.letterFrom().text().toLowerCase(Locale.ROOT)), letter.letterOn());
    }
}
