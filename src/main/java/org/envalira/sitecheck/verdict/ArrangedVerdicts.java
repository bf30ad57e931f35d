package org.envalira.sitecheck.verdict;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.GsmPlan;
import org.envalira.agreement.Limit;
import org.envalira.agreement.Versions;
import org.envalira.arrangement.ArrangementView;
import org.envalira.arrangement.Arrangements;
import org.envalira.border.Position;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.envalira.radio.Technology;
import org.springframework.stereotype.Component;

/** Judges cells anew for a reader who may know of an arrangement between the complainant and their operator. */
@Component
@RequiredArgsConstructor
public class ArrangedVerdicts {

    private final Arrangements arrangements;
    private final Organisations organisations;
    private final Versions versions;
    private final Assessor assessor;

    public Assessment apply(Actor reader, Organisation complainant, Assessment made) {
        List<ArrangementView> known = arrangements.of(reader);
        return made.withCells(made.cells().stream()
                .map(cell -> apply(known, complainant, cell))
                .toList());
    }

    /** False where {@link #apply} is sure to change nothing. */
    public boolean mayApply(Actor reader, Organisation complainant) {
        return arrangements.of(reader).stream()
                .anyMatch(one -> one.acceptedOn() != null
                        && List.of(one.proposer(), one.partner()).contains(complainant));
    }

    private CellVerdict apply(List<ArrangementView> known, Organisation complainant, CellVerdict cell) {
        Limit rule = cell.working().rule();
        Organisation operator = Optional.ofNullable(cell.network())
                .flatMap(organisations::ofNetwork)
                .orElse(null);
        if (rule == null || operator == null) {
            return cell;
        }
        return known.stream()
                .filter(one -> one.isBetween(complainant, operator)
                        && one.deal().technology() == cell.technology()
                        && one.deal().band().equals(cell.band())
                        && one.holdsOn(cell.working().measuredOn()))
                .findFirst()
                .map(one -> arranged(cell, rule, one, operator))
                .orElse(cell);
    }

    private CellVerdict arranged(CellVerdict cell, Limit rule, ArrangementView arrangement, Organisation operator) {
        Working old = cell.working();
        Agreement version = versions.nearest(old.measuredOn());
        Optional<Boolean> own = Optional.ofNullable(cell.technology() == Technology.GSM ? cell.channel() : cell.code())
                .flatMap(arrangement::holderOf)
                .map(operator::equals);
        GsmPlan plan = cell.technology() == Technology.GSM
                ? version.band(arrangement.deal().band()).gsm()
                : null;
        Optional<Double> figure = Optional.ofNullable(arrangement.deal().limitDbuvm())
                .or(() -> plan == null
                        ? Optional.empty()
                        : own.map(preferential -> preferential ? plan.preferentialLimit() : plan.otherLimit()));
        if (own.isEmpty() && figure.isEmpty()) {
            return cell;
        }
        Limit limit = figure.map(dbuvm -> new Limit(
                        dbuvm, dbuvm, rule.lineDepthM(), version.articles().arrangement(), false))
                .orElse(rule);
        Ruling ruling = Ruling.of(old, limit);

        // The arranged figure is for the whole carrier, which may be wider than was assumed.
        if (ruling.verdict() == Verdict.WITHIN
                && figure.isPresent()
                && old.conversion() != null
                && old.conversion().bandwidthAssumed()) {
            ruling = ruling.inconclusive(Reason.BANDWIDTH_UNKNOWN);
        }
        Position measureAt = assessor.lines(version)
                .toMeasure(
                        ruling,
                        version.neighbourOf(requireNonNull(cell.transmitterCountry())),
                        version.conventions(),
                        old::measureAt);
        return new CellVerdict(
                cell.technology(),
                cell.channel(),
                cell.frequencyMhz(),
                cell.band(),
                cell.code(),
                cell.network(),
                cell.transmitterCountry(),
                cell.bandwidthMhz(),
                cell.readings(),
                cell.servingReadings(),
                ruling.verdict(),
                ruling.reason(),
                ruling.fieldStrength(),
                limit.highest(),
                ruling.margin(),
                own.isPresent() ? own.get() : cell.preferential(),
                old.decidedBy(limit, ruling.deciding(), measureAt),
                new CellVerdict.Arranged(
                        arrangement.id(), List.of(arrangement.proposer(), arrangement.partner()), cell));
    }
}
