package org.envalira.coordination;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisations;
import org.envalira.sitecheck.Ceilings;
import org.envalira.sitecheck.station.Station;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.envalira.sitecheck.verdict.Verdict;
import org.springframework.stereotype.Component;

/** Sets measured cells beside the coordinations of their stations. */
@Component
@RequiredArgsConstructor
class AgreedCeilings implements Ceilings {

    private final CoordinationStore store;
    private final Organisations organisations;

    @Override
    public Known knownTo(Actor reader) {
        List<Coordination> known = store.readBy(reader);
        return new Known() {
            @Override
            public Stream<LocalDate> changesFor(CellVerdict cell) {
                return known.stream().filter(one -> isFor(one, cell)).flatMap(Coordination::changes);
            }

            @Override
            public boolean allows(CellVerdict cell) {
                return among(known, cell, List.of())
                        .filter(agreed -> agreed.verdict() == Verdict.WITHIN)
                        .isPresent();
            }
        };
    }

    /** The stations can be the cell's transmitter, and give its bandwidth where neither the log nor the coordination does. */
    Optional<Coordinations.Coordinated> among(List<Coordination> known, CellVerdict cell, List<Station> stations) {
        return known.stream()
                .filter(one -> one.holdsOn(cell.working().measuredOn()) && isFor(one, cell))
                .map(one -> beside(one, cell, stations))
                .max(Comparator.comparing(Coordinations.Coordinated::agreedOn));
    }

    private boolean isFor(Coordination one, CellVerdict cell) {
        Station station = one.transmitter().station();
        return cell.furtherBorder() == null
                && station.transmits(cell)
                && organisations.mayShareOwner(station.network(), cell.network());
    }

    private Coordinations.Coordinated beside(Coordination one, CellVerdict cell, List<Station> stations) {
        Coordination.Act agreed = one.first(Move.AGREE, Move.RECORD).orElseThrow();
        Double bandwidthMhz = Stream.concat(Stream.of(one.transmitter().station()), stations.stream())
                .filter(station -> organisations.mayShareOwner(station.network(), cell.network()))
                .flatMap(station -> Stream.ofNullable(station.bandwidthMhz()))
                .findFirst()
                .orElse(null);
        Ceiling ceiling = new Ceiling(
                requireNonNull(agreed.ceilingDbuvm()), one.prediction().depthM(), bandwidthMhz);
        return new Coordinations.Coordinated(
                one.id(),
                ceiling.dbuvm(),
                ceiling.marginOf(cell),
                agreed.on(),
                cell.lacksBandwidth(),
                cell.lacksBandwidth() ? bandwidthMhz : cell.bandwidthMhz());
    }
}
