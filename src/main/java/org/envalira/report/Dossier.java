package org.envalira.report;

import java.time.Instant;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.AffectedCarrier;
import org.envalira.complaint.view.EntryView;
import org.envalira.complaint.view.HistoryLineView;
import org.envalira.complaint.view.Summary;
import org.envalira.complaint.view.Timeline;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.document.Previews;
import org.envalira.input.Upload;
import org.envalira.language.Phrase;
import org.envalira.parsing.TextBlock;
import org.envalira.sitecheck.Finding;
import org.envalira.sitecheck.Findings;
import org.envalira.sitecheck.station.Station;
import org.envalira.sitecheck.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * A complaint as one reader may see it, ready to be laid out.
 *
 * @param reader the organisation that it is cut to, which need not be its maker's
 * @param results of the site checks, by entry
 * @param stations by entry
 * @param cutTexts by entry, the start of each text that is too long to print
 * @param pictures by entry, the attachments that are named like one
 */
public record Dossier(
        Actor maker,
        Organisation reader,
        Instant madeAt,
        Summary complaint,
        List<HistoryLineView> history,
        List<EntryView> entries,
        Map<UUID, Findings.Result> results,
        Map<UUID, List<Station>> stations,
        Map<UUID, String> cutTexts,
        Map<UUID, Upload> pictures) {
    static final int MOST_PICTURES = 12;

    /** Of one list of stations or one site check's cells. A PDF is laid out in memory, at some 50 kB a row. */
    private static final int MOST_ROWS = 100;

    /** People are named only to their own organisation. */
    public boolean isOwn() {
        return reader.code().equals(maker.code());
    }

    /** The rows of a table that are printed. The archive has them all. */
    public <T> List<T> printed(List<T> rows) {
        return rows.subList(0, Math.min(MOST_ROWS, rows.size()));
    }

    public List<TextBlock> textOf(EntryView entry) {
        return Optional.ofNullable(cutTexts.get(entry.id())).map(TextBlock::in).orElseGet(entry::blocks);
    }

    /** What a line changed, or null. The other administration is given no value from before it was a party. */
    public @Nullable Phrase changeOf(HistoryLineView line) {
        if (line.field() == null) {
            return null;
        }
        int joined = IntStream.range(0, history.size())
                .filter(place -> history.get(place).step().equals(Step.FORWARD.code()))
                .max()
                .orElse(history.get(0).step().equals(HistoryLineView.Aside.IMPORT.code()) ? -1 : history.size());
        if (line.after() != null && (isOwn() || history.indexOf(line) > joined)) {
            return line.change();
        }
        return line.field().equals("state") ? null : Phrase.of("dossier.changed", Phrase.of("label." + line.field()));
    }

    /** Oldest first. */
    public List<Timeline.Item> chronology() {
        return Timeline.inOrder(history, entries);
    }

    /** Those that stand: a corrected entry is in the chronology and among the files, and nowhere else. */
    public List<EntryView> ofKind(String code) {
        return entries.stream()
                .filter(entry -> entry.stands() && entry.kind().code().equals(code))
                .toList();
    }

    public @Nullable EntryView correctionOf(EntryView entry) {
        return entries.stream()
                .filter(other -> other.id().equals(entry.correctedBy()))
                .findFirst()
                .orElse(null);
    }

    public boolean isCorrection(EntryView entry) {
        return entries.stream().anyMatch(other -> entry.id().equals(other.correctedBy()));
    }

    /** The address of the entry's picture, drawn anew; null if it has none that can be shown. */
    public @Nullable String pictureOf(EntryView entry) {
        return Optional.ofNullable(pictures.get(entry.id()))
                .flatMap(Previews::forPrint)
                .map(jpeg -> Figures.JPEG + Base64.getEncoder().encodeToString(jpeg))
                .orElse(null);
    }

    public List<EntryView> files() {
        return entries.stream().filter(entry -> entry.sha256() != null).toList();
    }

    public @Nullable AffectedCarrier victim() {
        return entries.stream()
                .filter(entry -> entry.stands() && entry.mergedFrom() == null)
                .flatMap(entry -> Stream.ofNullable(entry.victim()))
                .findFirst()
                .orElse(null);
    }

    /** The neighbour's cells that exceed, latest measurement first; failing those, its cells that matter most. */
    public List<Finding> suspects() {
        List<Finding> abroad = results.values().stream()
                .flatMap(result -> result.findings().stream())
                .filter(finding -> finding.cell().fieldStrength() != null
                        && !complaint
                                .complainant()
                                .country()
                                .equals(finding.cell().transmitterCountry()))
                .sorted(Comparator.comparing(
                                (Finding finding) -> finding.cell().working().measuredOn())
                        .reversed())
                .toList();
        List<Finding> exceeding = abroad.stream()
                .filter(finding -> finding.cell().verdict() == Verdict.EXCEEDS)
                .toList();
        return exceeding.isEmpty() ? abroad.stream().limit(1).toList() : exceeding;
    }

    /** Its place among the files, which is also the number that it has in the archive. */
    public String numberOf(EntryView file) {
        return String.format(Locale.ROOT, "%02d", files().indexOf(file) + 1);
    }
}
