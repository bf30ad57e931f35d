package org.envalira.sitecheck;

import java.time.Clock;
import java.time.LocalDate;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.function.BiFunction;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Agreement;
import org.envalira.complaint.EntryContent;
import org.envalira.complaint.NewEntries;
import org.envalira.complaint.view.EntryKind;
import org.envalira.complaint.view.EntryView;
import org.envalira.database.StoredJson;
import org.envalira.directory.Actor;
import org.envalira.input.Form;
import org.envalira.input.Upload;
import org.envalira.language.Phrase;
import org.envalira.sitecheck.format.ColumnChoices;
import org.envalira.sitecheck.reading.MeasurementSettings;
import org.envalira.sitecheck.verdict.Assessment;
import org.envalira.sitecheck.verdict.ThinnedReadings;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Previews and saves site checks. A file is read before its complaint is locked. */
@Service
@RequiredArgsConstructor
public class SiteChecks {
    public static final String READINGS = "readings";
    public static final String ASSESSMENT = "assessment";
    static final String PICTURE = "picture";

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
            @Nullable Phrase problem) {}

    /** A saved site check. */
    public record SavedSiteCheck(EntryView entry, Assessment assessment) {}

    private final FileAssessor assessor;
    private final RememberedColumns remembered;
    private final NewEntries newEntries;
    private final Agreement agreement;
    private final Clock clock;

    /** Large files take turns, since the readings of two at the limit would not fit into the heap together. */
    private final Semaphore largeFiles = new Semaphore(1, true);

    private final Semaphore smallFiles = new Semaphore(2, true);

    /** Stores nothing, unless the columns are to be remembered. */
    public Assessment assess(Actor actor, Form form) {
        return read(actor, form, (assessed, choices) -> assessed.orRefuse().assessment());
    }

    /** The same for a page, which shows a file's problem beside its columns so that it can be mended there. */
    public Preview preview(Actor actor, Form form) {
        return read(
                actor,
                form,
                (assessed, choices) -> new Preview(
                        form.upload().name(),
                        assessed.assessment(),
                        picture(assessed),
                        choices.understanding().orElse(null),
                        assessed.problem()));
    }

    public SavedSiteCheck save(Actor actor, String reference, Form form) {
        newEntries.audience(actor, reference, form);
        boolean shareOriginal = form.flag("shareOriginal");
        return read(actor, form, (assessed, choices) -> {
            Assessment assessment = assessed.orRefuse().assessment();
            Map<String, Upload.Content> parts = Map.of(
                    READINGS,
                    assessed.readings()::toBytes,
                    ASSESSMENT,
                    StoredJson.part(assessment),
                    PICTURE,
                    StoredJson.part(picture(assessed)));
            return new SavedSiteCheck(
                    newEntries.add(
                            actor,
                            reference,
                            form,
                            new EntryContent(
                                    EntryKind.SITE_CHECK,
                                    form.upload(),
                                    shareOriginal,
                                    parts,
                                    StoredJson.write(Headline.of(assessment)))),
                    assessment);
        });
    }

    public SavedSiteCheck saveSpots(Actor actor, String reference, Form form) {
        newEntries.audience(actor, reference, form);
        return save(actor, reference, form.withUpload(ReadingsTable.ofSpots(form, agreement.conventions())));
    }

    private static ThinnedReadings picture(FileAssessor.Assessed assessed) {
        return ThinnedReadings.of(
                assessed.readings(), assessed.assessment().cells().size());
    }

    private <T> T read(Actor actor, Form form, BiFunction<FileAssessor.Assessed, ColumnChoices, T> use) {
        actor.organisation();
        boolean remember = form.flag("rememberColumns");
        if (remember) {
            actor.requireHandler();
        }
        MeasurementSettings settings = MeasurementSettings.from(form, agreement, LocalDate.now(clock));
        ColumnChoices choices = new ColumnChoices(form, layout -> remembered.of(actor, layout));
        Upload upload = form.upload();
        form.check();
        Semaphore turn = upload.size() > SMALL_BYTES ? largeFiles : smallFiles;
        turn.acquireUninterruptibly();
        try {
            FileAssessor.Assessed assessed = assessor.assess(upload, settings, choices);
            choices.understanding()
                    .filter(columns -> remember && assessed.problem() == null)
                    .ifPresent(columns -> remembered.keep(actor, columns));
            return use.apply(assessed, choices);
        } finally {
            turn.release();
        }
    }
}
