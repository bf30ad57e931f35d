package org.envalira.directory;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Procedure;
import org.envalira.agreement.Versions;
import org.envalira.input.Faults;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** The borders that an organisation has: the agreement's, and those that its administration added. */
@Service
@RequiredArgsConstructor
public class Borders {
    private final Organisations organisations;
    private final Versions versions;

    /** The agreement's first. An organisation across a further border has only that one, and the system administrator none. */
    public List<BorderView> of(Actor actor) {
        Organisation own = actor.member();
        return own == null ? List.of() : of(own);
    }

    public List<BorderView> of(Organisation own) {
        return organisations.knownTo(own).stream()
                .filter(other -> other.isAdministration() && !other.country().equals(own.country()))
                .map(other -> view(organisations.administrationOf(own), other))
                .toList();
    }

    private BorderView view(Organisation own, Organisation other) {
        Organisation further = own.furtherBorder() != null ? own : other;
        return new BorderView(
                BorderView.codeBetween(own, other),
                other.country(),
                other,
                organisations.operatorsBeside(other),
                requireNonNullElse(
                        further.deadlineDays(), versions.today().procedure().deadlineDays()),
                further.deadlineBasis(),
                further.furtherBorder());
    }

    /** With only one, no page mentions borders. */
    public boolean areSeveral(Actor actor) {
        return of(actor).size() > 1;
    }

    /** By its code, in any case. With none given, the first. */
    public Optional<BorderView> find(Actor actor, @Nullable String code) {
        return among(of(actor), code);
    }

    private static Optional<BorderView> among(List<BorderView> all, @Nullable String code) {
        return all.stream()
                .filter(border -> code == null || code.isEmpty() || code.equalsIgnoreCase(border.code()))
                .findFirst();
    }

    /** For the field {@code border}. The first stands in for one that is wrong, so that the other fields can be checked. */
    public BorderView named(Actor actor, @Nullable String code, Faults faults) {
        List<BorderView> all = of(actor.organisation());
        faults.among("border", code, all.stream().map(BorderView::code).toList());
        return among(all, code).orElse(all.get(0));
    }

    /** The agreement's procedure of that day, over a further border's own days. */
    public Procedure procedureOn(BorderView border, LocalDate notifiedOn) {
        Procedure agreed = versions.nearest(notifiedOn).procedure();
        return border.further() == null ? agreed : agreed.stretchedTo(border.days());
    }
}
