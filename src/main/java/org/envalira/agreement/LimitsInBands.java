package org.envalira.agreement;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.envalira.radio.Technology;

/**
 * Release 0.1 wrote the limits inside the bands: thresholds for UMTS and LTE together, and two figures for GSM. Its files
 * and stored versions are read into rows here. The API still shows those figures, and a revision still takes them.
 */
public final class LimitsInBands {
    private static final List<Technology> BROADBAND = List.of(Technology.UMTS, Technology.LTE);
    private static final List<Technology> GSM = List.of(Technology.GSM);

    private LimitsInBands() {}

    static List<LimitRow> rowsOf(List<Band> bands, int referenceMhz) {
        List<LimitRow> rows = new ArrayList<>();
        for (Band band : bands) {
            GsmPlan gsm = band.gsm();
            if (gsm != null) {
                rows.add(new LimitRow(
                        band.code(),
                        GSM,
                        gsm.lineDepthM(),
                        gsm.preferentialLimit(),
                        LimitRow.Condition.PREFERENTIAL_CHANNEL,
                        new TreeMap<>(),
                        null));
                rows.add(new LimitRow(
                        band.code(),
                        GSM,
                        gsm.lineDepthM(),
                        gsm.otherLimit(),
                        LimitRow.Condition.OTHER_CHANNEL,
                        new TreeMap<>(),
                        null));
            }
            if (!band.thresholds().isEmpty()) {
                rows.add(withFigures(
                        new LimitRow(band.code(), BROADBAND, 0, 0, LimitRow.Condition.ALWAYS, new TreeMap<>(), null),
                        band.thresholds(),
                        referenceMhz));
            }
        }
        return rows;
    }

    private static LimitRow withFigures(LimitRow row, SortedMap<Integer, Double> figures, int referenceMhz) {
        SortedMap<Integer, Double> listed = new TreeMap<>(figures);
        double reference =
                requireNonNull(listed.remove(referenceMhz), "A band has no threshold for the reference bandwidth");
        return new LimitRow(row.band(), row.technologies(), row.depthM(), reference, row.when(), listed, row.article());
    }

    /** The band with the figures of its rows. */
    static Band shown(Band band, List<LimitRow> rows, int referenceMhz) {
        GsmPlan plan = requireNonNullElse(band.gsm(), new GsmPlan(0, 0.0, 0.0, Map.of(), List.of()));
        GsmPlan gsm = rows.stream()
                .filter(row -> row.isFor(band.code(), Technology.GSM))
                .findFirst()
                .map(any -> {
                    LimitRow preferential = gsmRow(band, rows, LimitRow.Condition.PREFERENTIAL_CHANNEL)
                            .orElse(any);
                    return new GsmPlan(
                            preferential.depthM(),
                            preferential.dbuvm(),
                            gsmRow(band, rows, LimitRow.Condition.OTHER_CHANNEL)
                                    .orElse(any)
                                    .dbuvm(),
                            plan.preferentialChannels(),
                            plan.broadbandBlocks());
                })
                .orElse(null);
        return new Band(
                band.code(),
                band.duplex(),
                band.downlinkMhz(),
                thresholdRow(band, rows).map(row -> row.figures(referenceMhz)).orElseGet(TreeMap::new),
                gsm);
    }

    /** Whether the band's two figures for GSM are those of two rows. */
    public static boolean hasGsmPair(Band band, List<LimitRow> rows) {
        return gsmRow(band, rows, LimitRow.Condition.OTHER_CHANNEL)
                .flatMap(other -> gsmRow(band, rows, LimitRow.Condition.PREFERENTIAL_CHANNEL)
                        .filter(preferential -> preferential.depthM() == other.depthM()))
                .isPresent();
    }

    /** The rows, with the figures that are written in the band. */
    public static List<LimitRow> changedBy(Band band, List<LimitRow> rows, int referenceMhz) {
        Map<LimitRow, LimitRow> changed = new HashMap<>();
        thresholdRow(band, rows)
                .filter(row -> band.thresholds().containsKey(referenceMhz))
                .ifPresent(row -> changed.put(row, withFigures(row, band.thresholds(), referenceMhz)));
        GsmPlan gsm = band.gsm();
        if (gsm != null && hasGsmPair(band, rows)) {
            Map.of(
                            LimitRow.Condition.PREFERENTIAL_CHANNEL,
                            gsm.preferentialLimit(),
                            LimitRow.Condition.OTHER_CHANNEL,
                            gsm.otherLimit())
                    .forEach((when, figure) -> gsmRow(band, rows, when)
                            .ifPresent(row -> changed.put(
                                    row,
                                    new LimitRow(
                                            row.band(),
                                            row.technologies(),
                                            gsm.lineDepthM(),
                                            figure,
                                            when,
                                            row.listed(),
                                            row.article()))));
        }
        return rows.stream().map(row -> changed.getOrDefault(row, row)).toList();
    }

    /** LTE's at the border, or else UMTS's. */
    private static Optional<LimitRow> thresholdRow(Band band, List<LimitRow> rows) {
        return BROADBAND.stream()
                .flatMap(technology -> rows.stream()
                        .filter(row -> row.isFor(band.code(), technology)
                                && row.depthM() == 0
                                && row.when() == LimitRow.Condition.ALWAYS))
                .reduce((umts, lte) -> lte);
    }

    private static Optional<LimitRow> gsmRow(Band band, List<LimitRow> rows, LimitRow.Condition when) {
        return rows.stream()
                .filter(row -> row.isFor(band.code(), Technology.GSM) && row.when() == when)
                .min(Comparator.comparingInt(LimitRow::depthM));
    }
}
