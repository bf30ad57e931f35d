package org.envalira.sitecheck.verdict;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.Limit;
import org.envalira.agreement.Versions;
import org.envalira.arrangement.ArrangementView;
import org.envalira.arrangement.Arrangements;
import org.envalira.border.Position;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.springframework.stereotype.Component;

/** Judges cells anew for a reader who may know of an arrangement between the complainant and their operator. */
@Component
@RequiredArgsConstructor
public class ArrangedVerdicts {

    private final Arrangements arrangements;
    private final Organisations organisations;
    private final Versions versions;
    private final Assessor assessor;

    /** The complainant's arrangements that were ever accepted, as far as the reader knows them. */
    public List<ArrangementView> knownTo(Actor reader, Organisation complainant) {
        return arrangements.of(reader).stream()
                .filter(one -> one.acceptedOn() != null
                        && List.of(one.proposer(), one.partner()).contains(complainant))
                .toList();
    }

    /** The days on which an arrangement for a cell begins to hold, or holds no longer. */
    public Stream<LocalDate> changesFor(List<ArrangementView> known, Organisation complainant, CellVerdict cell) {
        return about(known, complainant, cell)
                .flatMap(one -> Stream.concat(
                        Stream.of(one.deal().validFrom()), one.lastDay().map(day -> day.plusDays(1)).stream()));
    }

    /** For a cell whose days all have the same rules. */
    public CellVerdict apply(List<ArrangementView> known, Organisation complainant, CellVerdict cell) {
        return about(known, complainant, cell)
                .filter(one -> one.holdsOn(cell.working().measuredOn()))
                .findFirst()
                .map(one -> arranged(cell, one, one.proposer().equals(complainant) ? one.partner() : one.proposer()))
                .orElse(cell);
    }

    private Stream<ArrangementView> about(List<ArrangementView> known, Organisation complainant, CellVerdict cell) {
        return Optional.ofNullable(cell.network())
                .filter(network -> cell.working().rule() != null)
                .flatMap(organisations::ofNetwork)
                .stream()
                .flatMap(operator -> known.stream()
                        .filter(one -> one.isBetween(complainant, operator)
                                && one.deal().technology() == cell.technology()
                                && one.deal().band().equals(cell.band())));
    }

    /** Its figure holds on the first line. Its share says which of the agreement's rows hold, on any line. */
    private CellVerdict arranged(CellVerdict cell, ArrangementView arrangement, Organisation operator) {
        Agreement version = versions.named(cell.working().version());
        Optional<Boolean> own = Optional.ofNullable(
                        cell.technology().isSharedByChannel() ? cell.channel() : cell.code())
                .flatMap(arrangement::holderOf)
                .map(operator::equals);
        Double figure = arrangement.deal().limitDbuvm();
        if (own.isEmpty() && figure == null) {
            return cell;
        }
        List<Limit> byShare = own.map(preferential -> version.limitsFor(
                        cell.technology(),
                        arrangement.deal().band(),
                        cell.bandwidthMhz(),
                        preferential,
                        cell.working().aligned()))
                .orElseGet(cell::limits);
        List<LineVerdict> lines = new ArrayList<>();
        for (LineVerdict line : cell.wholeLines()) {
            Optional<Limit> shared = byShare.stream()
                    .filter(limit -> limit.lineDepthM() == line.depthM())
                    .findFirst();
            boolean changed = shared.isPresent()
                    && own.isPresent()
                    && (cell.technology().isSharedByChannel() || shared.get().highest() != line.limit());
            if (figure != null && line.depthM() == cell.lines().get(0).depthM()) {
                lines.add(judged(cell, line, figure, true, version));
            } else {
                shared.ifPresent(
                        limit -> lines.add(changed ? judged(cell, line, limit.highest(), false, version) : line));
            }
        }
        return cell.judgedOn(
                lines,
                own.isPresent() ? own.get() : cell.preferential(),
                new CellVerdict.Arranged(
                        arrangement.id(), List.of(arrangement.proposer(), arrangement.partner()), cell));
    }

    private LineVerdict judged(
            CellVerdict cell, LineVerdict line, double dbuvm, boolean ofWholeCarrier, Agreement version) {
        Working old = requireNonNull(line.working());
        Limit limit = new Limit(dbuvm, dbuvm, line.depthM(), version.articles().arrangement(), false, false);
        Ruling ruling = Ruling.of(old, limit);
        // The carrier may be wider than was assumed.
        if (ruling.verdict() == Verdict.WITHIN
                && ofWholeCarrier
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
        return LineVerdict.of(ruling, old.decidedBy(limit, ruling.deciding(), measureAt), true, version.conventions());
    }
}
