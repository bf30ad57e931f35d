package org.envalira.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Clock;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import lombok.RequiredArgsConstructor;
import org.envalira.complaint.Casework;
import org.envalira.complaint.EntryQueries;
import org.envalira.complaint.step.Side;
import org.envalira.complaint.view.ComplaintView;
import org.envalira.complaint.view.EntryKind;
import org.envalira.complaint.view.EntryView;
import org.envalira.complaint.view.LetterBrief;
import org.envalira.complaint.view.Reference;
import org.envalira.complaint.view.Summary;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.OrganisationCode;
import org.envalira.input.Download;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.envalira.language.Words;
import org.envalira.sitecheck.Findings;
import org.envalira.sitecheck.export.ReadingExports;
import org.envalira.sitecheck.station.Station;
import org.envalira.sitecheck.station.StationExport;
import org.envalira.sitecheck.station.Stations;
import org.envalira.table.Spreadsheet;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.util.StreamUtils;

/** A complaint as a PDF, as an archive with its files, and as a report after Appendix 10 of the Radio Regulations. */
@Service
@RequiredArgsConstructor
public class Dossiers {

    /** What an actor can make of a complaint. */
    public record Available(Summary complaint, @Nullable Organisation other, boolean report) {}

    private final Casework casework;
    private final EntryQueries entryQueries;
    private final Findings findings;
    private final ReadingExports readings;
    private final Pdfs pdfs;
    private final Words words;

    private final TransactionTemplate transactions;
    private final Clock clock;

    public Available offer(Actor actor, Reference reference) {
        Summary complaint = casework.view(actor, reference).summary();
        Organisation other = complaint.otherAdministration();
        return new Available(
                complaint,
                actor.isAdministration() && complaint.parties().contains(other) ? other : null,
                complaint.side() == Side.HOME && complaint.parties().contains(other));
    }

    /** The ids of the corrections that another reader lacks, so that its dossier still gives what they correct. */
    public List<UUID> correctionsUnknownTo(Actor actor, Reference reference, Organisation reader) {
        List<EntryView> own = entryQueries.entriesOf(actor, reference);
        List<UUID> standingForReader = readBy(reader, own).stream()
                .filter(EntryView::stands)
                .map(EntryView::id)
                .toList();
        return own.stream()
                .filter(entry -> standingForReader.contains(entry.id()))
                .flatMap(entry -> Stream.ofNullable(entry.correctedBy()))
                .toList();
    }

    public Download pdf(Actor actor, Reference reference, Input<DossierRequest> input) {
        Dossier dossier = gather(actor, reference, readerOf(actor, reference, input), "pdf");
        return Download.pdf(name(dossier) + ".pdf", pdfs.dossier(dossier));
    }

    /** A site check's original goes only into the dossier of a maker who may download it; its readings go into any. */
    public Download archive(Actor actor, Reference reference, Input<DossierRequest> input) {
        Dossier dossier = gather(actor, reference, readerOf(actor, reference, input), "zip");
        Map<String, Download> files = new LinkedHashMap<>();
        files.put(name(dossier) + ".pdf", Download.pdf("", pdfs.dossier(dossier)));
        for (EntryView entry : dossier.files()) {
            if (entry.options().downloadable() && (dossier.isOwn() || entry.kind() == EntryKind.ATTACHMENT)) {
                files.put(
                        dossier.numberOf(entry) + " "
                                + String.valueOf(entry.fileName()).replaceAll("[:*?\"<>|]", "_"),
                        Download.of(entryQueries.download(actor, entry.id())));
            }
            if (entry.kind() == EntryKind.SITE_CHECK) {
                files.put(dossier.numberOf(entry) + "-readings.csv", readings.export(actor, entry.id(), "csv"));
            }
        }
        if (!dossier.cutTexts().isEmpty()) {
            files.put("long-texts.txt", wholeTexts(dossier));
        }
        int lists = 0;
        for (List<Station> stations : dossier.stations().values()) {
            files.put("stations-" + ++lists + ".csv", StationExport.of(stations, Spreadsheet.of("csv")));
        }
        return new Download(name(dossier) + ".zip", "application/zip", target -> zip(files, target));
    }

    private static void zip(Map<String, Download> files, OutputStream target) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(target);
        for (Map.Entry<String, Download> file : files.entrySet()) {
            zip.putNextEntry(new ZipEntry(file.getKey()));
            file.getValue().body().writeTo(StreamUtils.nonClosing(zip));
        }
        // Not in a finally block: an archive that failed half-way must not look whole.
        zip.close();
    }

    /** It is addressed to the other administration, so it holds only what that reads already. */
    public Download report(Actor actor, Reference reference, Input<AppendixRequest> input) {
        Available offer = offer(actor, reference);
        if (offer.complaint().side() != Side.HOME) {
            throw Refusal.forbidden("appendix.not-yours");
        }
        if (offer.other() == null) {
            throw Refusal.conflict("dossier.not-forwarded");
        }
        String action = input.valid().text();
        Dossier dossier = gather(actor, reference, offer.other(), "pdf");
        return Download.pdf(
                dossier.complaint().reference() + "-appendix-10.pdf",
                pdfs.appendix(
                        dossier, action.isEmpty() ? words.say("appendix.usual-action") : action, clock.getZone()));
    }

    private Organisation readerOf(Actor actor, Reference reference, Input<DossierRequest> input) {
        Available offer = offer(actor, reference);
        OrganisationCode reader = input.valid().reader();
        if (reader == null || reader.text().equals(actor.code())) {
            return actor.organisation();
        }
        if (!actor.isAdministration()
                || !reader.text().equals(offer.complaint().otherAdministration().code())) {
            throw Refusal.forbidden("dossier.not-for");
        }
        return Optional.ofNullable(offer.other()).orElseThrow(() -> Refusal.conflict("dossier.not-forwarded"));
    }

    /** For another reader it holds what both read: its maker must not learn from it either. */
    private Dossier gather(Actor actor, Reference reference, Organisation reader, String type) {
        return transactions.execute(transaction -> {
            List<EntryView> entries = readBy(reader, entryQueries.entriesOf(actor, reference));
            Dossier dossier = gather(
                    actor,
                    reader,
                    casework.view(actor, reference),
                    entries,
                    entry -> entryQueries.open(actor, entry.id()));
            entryQueries.exported(actor, reference, type, entries);
            return dossier;
        });
    }

    /** As its addressee would make it, so that it is cut as that party's pages are. The log names the writer, who is the one to have it. */
    public Dossier forLetter(Actor writer, LetterBrief brief) {
        return transactions.execute(transaction -> {
            entryQueries.exported(writer, Reference.of(brief.ours().reference()), "letter", brief.entries());
            return gather(
                    brief.addressee(),
                    brief.to(),
                    brief.complaint(),
                    brief.entries(),
                    entry -> entryQueries.forHeadline(brief.addressee(), entry));
        });
    }

    public byte[] laidOut(Dossier dossier) {
        return pdfs.dossier(dossier);
    }

    private Dossier gather(
            Actor maker,
            Organisation reader,
            ComplaintView view,
            List<EntryView> entries,
            Function<EntryView, EntryQueries.Opened> open) {
        Function<EntryQueries.Opened, Findings.Result> resultOf =
                findings.among(maker, Reference.of(view.reference()), entries);
        Map<UUID, Findings.Result> results = new LinkedHashMap<>();
        Map<UUID, List<Station>> stations = new LinkedHashMap<>();
        Map<UUID, Upload> pictures = new HashMap<>();
        for (EntryView entry : entries) {
            if (entry.stands() && entry.kind() == EntryKind.SITE_CHECK) {
                results.put(entry.id(), resultOf.apply(open.apply(entry)));
            } else if (entry.stands() && entry.kind() == EntryKind.STATION) {
                stations.put(entry.id(), Stations.in(open.apply(entry)));
            } else if (entry.stands() && entry.mayHavePreview() && pictures.size() < Dossier.MOST_PICTURES) {
                pictures.put(entry.id(), entryQueries.attachmentForDossier(maker, entry));
            }
        }
        return new Dossier(
                maker,
                reader,
                clock.instant(),
                view.summary(),
                view.history(),
                entries,
                results,
                stations,
                cutTexts(entries),
                pictures);
    }

    private static Map<UUID, String> cutTexts(List<EntryView> entries) {
        Map<UUID, String> texts = new HashMap<>();
        entries.forEach(entry -> texts.put(entry.id(), requireNonNullElse(entry.text(), "")));
        TextAllowance allowance = TextAllowance.among(List.copyOf(texts.values()));
        texts.values().removeIf(text -> allowance.of(text).equals(text));
        texts.replaceAll((id, text) -> allowance.of(text));
        return texts;
    }

    public Download wholeTexts(Dossier dossier) {
        byte[] texts = dossier.entries().stream()
                .filter(entry -> dossier.cutTexts().containsKey(entry.id()))
                .map(entry -> words.say("entry.of", entry.kind(), entry.owner()) + ", " + words.of(entry.at()) + "\n\n"
                        + entry.text())
                .collect(Collectors.joining("\n\n\n"))
                .getBytes(UTF_8);
        return new Download("", "text/plain", target -> target.write(texts));
    }

    /** A correction that the reader does not read leaves no mark. */
    private static List<EntryView> readBy(Organisation reader, List<EntryView> entries) {
        return EntryView.withCorrections(entries.stream()
                .filter(entry -> entry.readers().contains(reader))
                .toList());
    }

    private static String name(Dossier dossier) {
        return dossier.complaint().reference() + "-" + dossier.reader().code();
    }
}
