package org.envalira.sitecheck;

import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.Supplier;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.Versions;
import org.envalira.complaint.EntryContent;
import org.envalira.complaint.NewEntries;
import org.envalira.complaint.view.EntryKind;
import org.envalira.complaint.view.EntryView;
import org.envalira.complaint.view.Reference;
import org.envalira.database.StoredJson;
import org.envalira.directory.Actor;
import org.envalira.directory.RememberedColumns;
import org.envalira.input.Faults;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.envalira.language.Phrase;
import org.envalira.sitecheck.format.MeasurementColumns;
import org.envalira.sitecheck.reading.MeasurementSettings;
import org.envalira.sitecheck.reading.Remark;
import org.envalira.sitecheck.request.MeasurementFile;
import org.envalira.sitecheck.request.NewSiteCheck;
import org.envalira.sitecheck.request.NewSpotReadings;
import org.envalira.sitecheck.verdict.Assessment;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.envalira.sitecheck.verdict.ThinnedReadings;
import org.envalira.table.ColumnChoices;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Previews and saves site checks. A file is read before its complaint is locked. */
@Service
@RequiredArgsConstructor
public class SiteChecks {
    public static final String READINGS = "readings";
    public static final String ASSESSMENT = "assessment";
    static final String PICTURE = "picture";
    static final String COLUMNS = "columns";

    private static final int MOST_READINGS_TOGETHER = 2_000_000;

    /** Packed, a file this small can hold a million readings. */
    private static final long SMALL_BYTES = Upload.MEGABYTE / 4;

    /**
     * A file as it would be saved.
     *
     * @param columns null for a format that has no header
     * @param problem why it cannot be saved, if it cannot
     */
    public record Preview(
            String fileName,
            Assessment assessment,
            ThinnedReadings picture,
            ColumnChoices.@Nullable Understanding columns,
            @Nullable Phrase problem) {
        public boolean lacksDay() {
            return assessment.remarks().contains(Remark.DAY_UNKNOWN);
        }

        public boolean columnsNeedALook() {
            return problem != null
                    || !assessment.suspectColumns().isEmpty()
                    || !assessment.guessedColumns().isEmpty()
                    || assessment.remarks().contains(Remark.SWAPPED);
        }
    }

    /** What is done with readings whose day nobody gave. */
    public enum UnknownDay {
        /** They are refused, so that a page asks for it. */
        ASK,
        /** They are judged as of today, with a remark. */
        REMARK
    }

    /** A file with all that its reader needs, checked. */
    record FileToRead(Upload file, MeasurementSettings settings, ColumnChoices columns, boolean remember) {}

    /** The columns that were chosen for a saved file, from which its correction starts. */
    record ChosenColumns(String layout, Map<String, Integer> positions) {}

    private final FileAssessor assessor;
    private final RememberedColumns remembered;
    private final NewEntries newEntries;
    private final Versions versions;
    private final SavedAssessments assessments;
    private final Clock clock;

    /** Large files take turns, since the readings of two at the limit would not fit into the heap together. */
    private final Semaphore largeFiles = new Semaphore(1, true);

    private final Semaphore smallFiles = new Semaphore(2, true);

    /** Stores nothing, unless the columns are to be remembered. */
    public Assessment assess(Actor actor, Input<MeasurementFile> input) {
        return read(
                actor,
                input.valid((request, faults) -> check(actor, null, request, faults)),
                versions::on,
                assessed -> judged(actor, null, assessed.orRefuse()).assessment());
    }

    /** The same for a page, which shows a file's problem beside its columns so that it can be mended there. */
    public Preview preview(Actor actor, @Nullable Reference reference, Input<MeasurementFile> input) {
        String border = reference == null ? null : newEntries.furtherBorderOf(actor, reference);
        return previewOf(actor, reference, input.valid((request, faults) -> check(actor, border, request, faults)));
    }

    private Preview previewOf(Actor actor, @Nullable Reference reference, FileToRead sent) {
        return read(
                actor,
                sent,
                reference == null ? versions::on : versions::forComplaintsOn,
                assessed -> previewOf(actor, reference, sent, assessed));
    }

    private Preview previewOf(
            Actor actor, @Nullable Reference reference, FileToRead sent, FileAssessor.Assessed assessed) {
        DailyRules.Judged judged = judged(actor, reference, assessed);
        return new Preview(
                sent.file().name(),
                judged.assessment(),
                judged.picture(picture(assessed)),
                sent.columns().understanding().orElse(null),
                assessed.problem());
    }

    private DailyRules.Judged judged(Actor actor, @Nullable Reference reference, FileAssessor.Assessed assessed) {
        return assessments.shelf(actor, reference, List.of()).rules().judge(assessed.assessment(), assessed.readings());
    }

    public EntryView save(Actor actor, Reference reference, Input<NewSiteCheck> input, UnknownDay unknownDay) {
        FileToRead sent = newEntries.valid(
                actor,
                reference,
                EntryKind.SITE_CHECK,
                input,
                (request, faults) ->
                        check(actor, newEntries.furtherBorderOf(actor, reference), request.measured(), faults));
        NewSiteCheck request = input.valid();
        return save(
                actor,
                sent,
                unknownDay,
                request.shareOriginal(),
                content -> newEntries.add(actor, reference, request.text(), request.options(), content));
    }

    public Preview previewSpots(Actor actor, Reference reference, Input<NewSpotReadings> input) {
        return previewOf(actor, reference, typed(actor, reference, input));
    }

    private FileToRead typed(Actor actor, Reference reference, Input<NewSpotReadings> input) {
        return newEntries.valid(actor, reference, EntryKind.SITE_CHECK, input, (request, faults) -> {
            Upload table = ReadingsTable.ofSpots(request, versions.today().conventions(), versions.border(), faults);
            return check(
                    actor,
                    newEntries.furtherBorderOf(actor, reference),
                    new MeasurementFile(table, request.measurement(), false),
                    faults);
        });
    }

    public EntryView saveSpots(Actor actor, Reference reference, Input<NewSpotReadings> input, UnknownDay unknownDay) {
        FileToRead typed = typed(actor, reference, input);
        NewSpotReadings request = input.valid();
        return save(
                actor,
                typed,
                unknownDay,
                request.shareOriginal(),
                content -> newEntries.add(actor, reference, request.text(), request.options(), content));
    }

    private EntryView save(
            Actor actor,
            FileToRead sent,
            UnknownDay unknownDay,
            boolean shareOriginal,
            Function<EntryContent, EntryView> add) {
        return read(actor, sent, versions::forComplaintsOn, assessed -> {
            requireDay(sent, assessed.orRefuse(), unknownDay);
            return add.apply(contentOf(sent, assessed, shareOriginal));
        });
    }

    private static void requireDay(FileToRead sent, FileAssessor.Assessed assessed, UnknownDay unknownDay) {
        if (unknownDay == UnknownDay.ASK && assessed.assessment().remarks().contains(Remark.DAY_UNKNOWN)) {
            throw Refusal.invalid(
                    "measuredOn", "site-check.day-needed", sent.file().name());
        }
    }

    /** For files that come with a report. Their readings are all held until they are stored, so the limit is for them together. */
    <T> T readAll(List<FileToRead> files, UnknownDay unknownDay, Function<List<EntryContent>, T> store) {
        return inTurn(files.stream().mapToLong(sent -> sent.file().size()).sum(), () -> {
            List<EntryContent> contents = new ArrayList<>();
            int readings = 0;
            for (FileToRead sent : files) {
                FileAssessor.Assessed assessed;
                try {
                    assessed = assessor.assess(sent.file(), sent.settings(), sent.columns(), versions::forComplaintsOn)
                            .orRefuse();
                } catch (Refusal refusal) {
                    throw refusal.about(Upload.SITE_CHECK, sent.file().name());
                }
                requireDay(sent, assessed, unknownDay);
                readings += assessed.readings().size();
                contents.add(contentOf(sent, assessed, false));
                if (files.size() > 1 && readings > MOST_READINGS_TOGETHER) {
                    throw Refusal.tooLarge(Upload.SITE_CHECK, "report.too-many-readings", MOST_READINGS_TOGETHER);
                }
            }
            return store.apply(contents);
        });
    }

    /**
     * A file that came with a letter.
     *
     * @param measured null unless it is a site check
     */
    public record Sorted(
            Upload file, EntryContent content, @Nullable Preview measured) {}

    /** Each file is a site check if it reads as one with no help, and else an attachment. Empty ones are the caller's to leave out. */
    public <T> T sort(Actor actor, @Nullable String furtherBorder, List<Upload> files, Function<List<Sorted>, T> use) {
        return inTurn(files.stream().mapToLong(Upload::size).sum(), () -> {
            List<Sorted> sorted = new ArrayList<>();
            int readings = 0;
            for (Upload file : files) {
                FileToRead sent = Input.from(new Form().withUpload(file.in(Upload.FILE)), MeasurementFile.class)
                        .valid((request, faults) -> check(actor, furtherBorder, request, faults));
                FileAssessor.Assessed assessed = readings > MOST_READINGS_TOGETHER ? null : ifMeasurements(sent);
                readings += assessed == null ? 0 : assessed.readings().size();
                sorted.add(
                        assessed == null
                                ? new Sorted(
                                        file,
                                        EntryContent.attachments(List.of(file)).get(0),
                                        null)
                                : new Sorted(
                                        file,
                                        contentOf(sent, assessed, false),
                                        previewOf(actor, null, sent, assessed)));
            }
            return use.apply(sorted);
        });
    }

    private FileAssessor.@Nullable Assessed ifMeasurements(FileToRead sent) {
        try {
            FileAssessor.Assessed assessed =
                    assessor.assess(sent.file(), sent.settings(), sent.columns(), versions::forComplaintsOn);
            return assessed.problem() == null && !assessed.assessment().cells().isEmpty() ? assessed : null;
        } catch (Refusal somethingElse) {
            return null;
        }
    }

    private static EntryContent contentOf(FileToRead sent, FileAssessor.Assessed assessed, boolean shareOriginal) {
        Map<String, Upload.Content> parts = new HashMap<>();
        parts.put(READINGS, assessed.readings()::toBytes);
        parts.put(ASSESSMENT, StoredJson.part(assessed.assessment()));
        parts.put(PICTURE, StoredJson.part(picture(assessed)));
        sent.columns()
                .understanding()
                .filter(columns -> !columns.chosen().isEmpty())
                .ifPresent(columns ->
                        parts.put(COLUMNS, StoredJson.part(new ChosenColumns(columns.layout(), columns.chosen()))));
        return new EntryContent(
                EntryKind.SITE_CHECK,
                sent.file(),
                shareOriginal,
                parts,
                StoredJson.write(Headline.of(assessed.assessment(), CellVerdict.BY_WEIGHT)));
    }

    private static ThinnedReadings picture(FileAssessor.Assessed assessed) {
        return ThinnedReadings.of(
                assessed.readings(), assessed.assessment().cells().size());
    }

    FileToRead check(Actor actor, @Nullable String furtherBorder, MeasurementFile request, Faults faults) {
        actor.requireMember();
        if (request.rememberColumns()) {
            actor.requireHandler();
        }
        return new FileToRead(
                request.file(),
                MeasurementSettings.from(request.measurement(), versions.today(), LocalDate.now(clock), faults)
                        .withFurtherBorder(furtherBorder),
                MeasurementColumns.choices(request.measurement().perFile(), remembered.of(actor.organisation())),
                request.rememberColumns());
    }

    private <T> T read(
            Actor actor,
            FileToRead sent,
            Function<LocalDate, Optional<Agreement>> versionOn,
            Function<FileAssessor.Assessed, T> use) {
        return inTurn(sent.file().size(), () -> {
            FileAssessor.Assessed assessed = assessor.assess(sent.file(), sent.settings(), sent.columns(), versionOn);
            if (sent.remember() && assessed.problem() == null) {
                remembered.keep(actor.organisation(), sent.columns());
            }
            return use.apply(assessed);
        });
    }

    private <T> T inTurn(long bytes, Supplier<T> work) {
        Semaphore turn = bytes > SMALL_BYTES ? largeFiles : smallFiles;
        turn.acquireUninterruptibly();
        try {
            return work.get();
        } finally {
            turn.release();
        }
    }
}
