package org.envalira.letter;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import lombok.RequiredArgsConstructor;
import org.envalira.complaint.EntryQueries;
import org.envalira.complaint.view.EntryKind;
import org.envalira.complaint.view.EntryView;
import org.envalira.complaint.view.LetterBrief;
import org.envalira.database.StoredJson;
import org.envalira.directory.Actor;
import org.envalira.input.Download;
import org.envalira.input.Upload;
import org.envalira.report.Dossier;
import org.envalira.report.Dossiers;
import org.envalira.sitecheck.Headline;
import org.envalira.sitecheck.export.ReadingExports;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The one attachment of a letter: the dossier of what its addressee reads, with its files inside. */
@Component
@RequiredArgsConstructor
class Enclosures {
    /** Encoded for e-mail that is some 20 MB, which most servers take. */
    static final int MOST_MEGABYTES = 15;

    private static final long FOR_THE_PAGES = Upload.MEGABYTE;

    /** Of a row of readings, once the PDF has compressed it. */
    private static final int BYTES_A_READING = 30;

    /**
     * A file that the addressee may have.
     *
     * @param number its entry's, in the dossier's list of files
     * @param readings whether it is a site check's readings, and not the file that was sent
     */
    record Enclosure(EntryView entry, String number, boolean readings, long size) {
        String name() {
            return readings
                    ? number + "-readings.csv"
                    : number + " " + String.valueOf(entry.fileName()).replaceAll("[:*?\"<>|]", "_");
        }
    }

    record Packing(List<Enclosure> inside, List<Enclosure> leftOut) {}

    private final Dossiers dossiers;
    private final EntryQueries entryQueries;
    private final ReadingExports readings;

    /** What the addressee has not had comes first, then the small before the large. Its own files are not sent back. */
    Packing pack(LetterBrief brief) {
        List<EntryView> listed =
                brief.entries().stream().filter(entry -> entry.sha256() != null).toList();
        List<Enclosure> all = new ArrayList<>();
        for (EntryView entry : listed.stream()
                .filter(file -> file.stands() && !brief.speaksFor(file.owner()))
                .toList()) {
            String number = String.format(Locale.ROOT, "%02d", listed.indexOf(entry) + 1);
            if (entry.options().downloadable()) {
                all.add(new Enclosure(entry, number, false, requireNonNull(entry.fileSize())));
            }
            if (entry.kind() == EntryKind.SITE_CHECK) {
                all.add(new Enclosure(
                        entry,
                        number,
                        true,
                        (long) BYTES_A_READING
                                * StoredJson.read(requireNonNull(entry.headline()), Headline.class)
                                        .readings()));
            }
        }
        all.sort(Comparator.comparing((Enclosure file) ->
                        brief.toldEntries().contains(file.entry().id()))
                .thenComparingLong(Enclosure::size));
        Packing packing = new Packing(new ArrayList<>(), new ArrayList<>());
        long room = MOST_MEGABYTES * Upload.MEGABYTE - FOR_THE_PAGES;
        for (Enclosure file : all) {
            boolean fits = file.size() <= room;
            (fits ? packing.inside() : packing.leftOut()).add(file);
            room -= fits ? file.size() : 0;
        }
        return packing;
    }

    /** In the language of the current thread. */
    byte[] pdf(Actor writer, LetterBrief brief, Packing packing, @Nullable String password) {
        Dossier dossier = dossiers.forLetter(writer, brief);
        Map<String, Download> files = new TreeMap<>();
        for (Enclosure file : packing.inside()) {
            files.put(
                    file.name(),
                    file.readings()
                            ? readings.export(entryQueries.forHeadline(brief.addressee(), file.entry()), "csv")
                            : Download.of(
                                    entryQueries.download(writer, file.entry().id())));
        }
        if (!dossier.cutTexts().isEmpty()) {
            files.put("long-texts.txt", dossiers.wholeTexts(dossier));
        }
        return PackedPdf.of(dossiers.laidOut(dossier), files, password);
    }
}
