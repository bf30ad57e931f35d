package org.envalira.sitecheck;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.Versions;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.envalira.language.Phrase;
import org.envalira.sitecheck.format.ClosedFormats;
import org.envalira.sitecheck.format.Formats;
import org.envalira.sitecheck.format.Meaning;
import org.envalira.sitecheck.format.MeasurementColumns;
import org.envalira.sitecheck.reading.MeasurementCollector;
import org.envalira.sitecheck.reading.MeasurementSettings;
import org.envalira.sitecheck.reading.ParsedMeasurements;
import org.envalira.sitecheck.reading.Readings;
import org.envalira.sitecheck.reading.SkipCause;
import org.envalira.sitecheck.verdict.Assessment;
import org.envalira.sitecheck.verdict.Assessor;
import org.envalira.table.ColumnChoices;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;

/** From a file to its assessment. It knows no database, no account and no complaint. */
@Component
public class FileAssessor {
    /**
     * A file that was read.
     *
     * @param problem why it shows nothing, if it does not
     */
    public record Assessed(
            Assessment assessment,
            Readings readings,
            @Nullable Phrase problem) {
        public Assessed orRefuse() {
            if (problem != null) {
                throw Refusal.invalid(List.of(new Refusal.Fault("file", problem)));
            }
            return this;
        }
    }

    private final Agreement agreement;

    private final Assessor assessor;

    @Autowired
    FileAssessor(Versions versions, Assessor assessor) {
        this(versions.first(), assessor);
    }

    /** The agreement is for readings that were taken under no version. */
    public FileAssessor(Agreement agreement, Assessor assessor) {
        this.agreement = agreement;

        this.assessor = assessor;
    }

    public Assessed assess(
            Upload upload,
            MeasurementSettings settings,
            ColumnChoices choices,
            Function<LocalDate, Optional<Agreement>> versions) {
        MeasurementCollector collector =
                new MeasurementCollector(settings, agreement, assessor.border(agreement), versions);
        Optional<String> format = Formats.read(upload, collector, choices);
        ParsedMeasurements measurements = collector.finish();
        Assessment assessment = assessor.assess(format.orElse("table"), measurements);
        return new Assessed(
                assessment,
                measurements.readings(),
                assessment.readings() > 0 || assessment.spectrum() != null
                        ? null
                        : problem(upload, assessment, format.isPresent(), choices));
    }

    private static Phrase problem(Upload upload, Assessment assessment, boolean recognised, ColumnChoices choices) {
        if (!recognised) {
            return ClosedFormats.toolOf(upload)
                    .map(tool -> Phrase.of("site-check.closed-format", tool))
                    .or(() -> choices.understanding()
                            .map(MeasurementColumns::lacking)
                            .map(lacking -> lacking.contains(Meaning.LEVEL)
                                    ? Phrase.of("site-check.columns-lacking", lacking)
                                    : Phrase.of("site-check.position-lacking")))
                    .orElse(Phrase.of("site-check.unrecognised"));
        }
        if (!assessment.suspectColumns().isEmpty()
                && assessment.skippedByCause().stream().anyMatch(tally -> tally.cause() == SkipCause.NO_LEVEL)) {
            return Phrase.of("site-check.level-unread", assessment.suspectColumns());
        }
        return assessment.skippedByCause().stream()
                .min(Comparator.comparing(tally -> tally.cause() == SkipCause.NOT_A_MEASUREMENT))
                .map(tally -> Phrase.of(
                        "site-check.all-skipped",
                        assessment.skipped(),
                        tally.cause(),
                        String.valueOf(tally.firstLines().get(0))))
                .orElse(Phrase.of("site-check.no-rows"));
    }
}
