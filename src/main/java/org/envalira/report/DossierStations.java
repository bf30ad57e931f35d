package org.envalira.report;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Versions;
import org.envalira.coordination.Coordinations;
import org.envalira.prediction.Candidates;
import org.envalira.prediction.Prediction;
import org.envalira.prediction.Predictions;
import org.envalira.prediction.Transmitter;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.springframework.stereotype.Component;

/** Works out what a dossier says of stations, from those in the entries that it holds. No register goes into it. */
@Component
@RequiredArgsConstructor
public class DossierStations {
    private static final int MOST_PREDICTED = 3;
    private static final int MOST_RANKED_CELLS = 5;

    /** The stations that could be one cell. */
    public record Ranking(CellVerdict cell, List<Candidates.Candidate> candidates) {}

    /**
     * What stands beside each site check, by its entry.
     *
     * @param coordinated by the index of their finding
     */
    public record Part(
            Map<UUID, Map<Integer, Coordinations.Coordinated>> coordinated, Map<UUID, List<Ranking>> rankings) {}

    /** The stations that were predicted, and how many more could have been. */
    public record Predicted(List<Prediction> shown, int leftOut) {}

    private final Coordinations coordinations;
    private final Candidates candidates;
    private final Predictions predictions;
    private final Versions versions;

    Part of(Dossier dossier) {
        Map<UUID, Map<Integer, Coordinations.Coordinated>> coordinated = new HashMap<>();
        Map<UUID, List<Ranking>> ranked = new LinkedHashMap<>();
        dossier.results().forEach((entry, result) -> {
            coordinated.put(
                    entry,
                    coordinations.agreedFor(dossier.maker(), dossier.reader().code(), result.findings()));
            ranked.put(
                    entry,
                    dossier.printed(result.ranked()).stream()
                            .map(finding -> new Ranking(finding.cell(), candidates.among(List.of(), result, finding)))
                            .filter(ranking -> !ranking.candidates.isEmpty())
                            .limit(MOST_RANKED_CELLS)
                            .toList());
        });
        return new Part(coordinated, ranked);
    }

    /** Stations that explain a measurement come first. One that lacks its height or power is not predicted. */
    Predicted predict(Dossier dossier, Part part) {
        List<Transmitter> whole = Stream.concat(
                        part.rankings.values().stream()
                                .flatMap(List::stream)
                                .map(ranking -> ranking.candidates.get(0).station()),
                        dossier.stations().values().stream().flatMap(List::stream))
                .distinct()
                .filter(station -> dossier.complaint().furtherBorder() == null
                        && station.technology() != null
                        && station.heightM() != null
                        && station.eirpDbm() != null
                        && versions.border().isNear(station.latitude(), station.longitude()))
                .flatMap(station -> Transmitter.of(station, versions.latest()).stream())
                .toList();
        return new Predicted(
                whole.stream()
                        .limit(MOST_PREDICTED)
                        .map(transmitter -> predictions.predict(dossier.maker(), transmitter))
                        .toList(),
                Math.max(0, whole.size() - MOST_PREDICTED));
    }
}
