package org.envalira.complaint.view;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.envalira.complaint.step.Outcome;
import org.envalira.complaint.step.Side;
import org.envalira.complaint.step.State;
import org.envalira.directory.BorderView;
import org.envalira.directory.Organisation;
import org.jspecify.annotations.Nullable;

/**
 * What a queue shows of a complaint.
 *
 * @param parties in the order of the chain
 * @param neighbour among the parties only once it has been forwarded
 * @param side the reader's own
 * @param assignee in the reader's own organisation
 * @param fromRegister null unless it was imported
 * @param covered whether the version in force on its notice date has a limit for it; null if the band is not given, and at a further border
 */
public record Summary(
        String reference,
        @JsonUnwrapped ComplaintDetails subject,
        State state,
        @Nullable Outcome outcome,
        @JsonUnwrapped Timing timing,
        Organisation complainant,
        List<Organisation> parties,
        @JsonIgnore Organisation neighbour,
        Side side,
        @JsonUnwrapped Turn turn,
        @JsonUnwrapped Agenda agenda,
        @Nullable UUID assignee,
        @Nullable Boolean covered,
        @Nullable FromRegister fromRegister) {

    /** Not one that was merged into another, or whose import was undone. */
    public boolean counts() {
        return state != State.MERGED && (fromRegister == null || !fromRegister.undone());
    }

    /** The named operators that the reader may know of, and those that an old register accuses. */
    public List<Organisation> blamed() {
        return Stream.concat(named().stream(), fromRegister == null ? Stream.empty() : fromRegister.accused().stream())
                .distinct()
                .toList();
    }

    @JsonIgnore
    public boolean lacksLimit() {
        return Boolean.FALSE.equals(covered);
    }

    @JsonIgnore
    public Organisation home() {
        return parties.get(1);
    }

    /** Such as AD-FR, or FR-ES. */
    @JsonProperty
    public String border() {
        return BorderView.codeBetween(home(), neighbour);
    }

    /** Null at the agreement's border. */
    public @Nullable String furtherBorder() {
        return furtherAdministration().furtherBorder();
    }

    /** At a further border, the one across it from the country that added it. */
    public Organisation furtherAdministration() {
        return home().furtherBorder() != null ? home() : neighbour;
    }

    /** At a further border, the administration whose own the deadline is. */
    public Organisation keeperOfDeadline() {
        return home().furtherBorder() != null ? neighbour : home();
    }

    /** The one across the border from the reader. */
    public Organisation otherAdministration() {
        return side.isAtHome() ? neighbour : home();
    }

    /** An operator that was released counts as named. */
    public Side sideOf(Organisation party) {
        return switch (parties.indexOf(party)) {
            case 0 -> Side.COMPLAINANT;
            case 1 -> Side.HOME;
            case 2 -> Side.NEIGHBOUR;
            default -> Side.NAMED;
        };
    }

    /** The named operators that the reader may know of. */
    @JsonIgnore
    public List<Organisation> named() {
        return parties.stream().skip(3).toList();
    }
}
