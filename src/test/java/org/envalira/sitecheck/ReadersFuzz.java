package org.envalira.sitecheck;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.envalira.database.StoredJson;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.envalira.sitecheck.drawing.Plot;
import org.envalira.sitecheck.verdict.Assessment;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.envalira.sitecheck.verdict.ThinnedReadings;
import org.envalira.testing.Drives;
import org.envalira.testing.SavedFiles;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever the bytes, a reader gives an assessment or a refusal. Not part of the usual tests: see docs/contributing.md. */
class ReadersFuzz {
    static Stream<byte[]> seeds() {
        List<String> texts = Stream.concat(Samples.byFormat().values().stream(), Samples.others().stream())
                .toList();
        byte[] table = texts.get(0).getBytes(UTF_8);
        return Stream.concat(
                texts.stream().map(text -> text.getBytes(UTF_8)),
                Stream.of(
                        SavedFiles.gzip(table),
                        AzenqosTest.log(),
                        GuessedColumnsTest.drive(
                                        "a;b;c;d;X_PCell RSRP;t", "{lat};{lon};{channel};{code};{level};{unix}")
                                .getBytes(UTF_8),
                        SavedFiles.zip(Map.of("a.csv", table)),
                        SavedFiles.workbook(texts.get(0)),
                        SavedFiles.oldWorkbook(texts.get(0)),
                        SavedFiles.openDocument(texts.get(0)),
                        SavedFiles.flatOpenDocument(texts.get(0)).getBytes(UTF_8)));
    }

    @MethodSource("seeds")
    @FuzzTest(maxDuration = "3m")
    void aFileIsAssessedOrRefused(byte[] file) {
        try {
            FileAssessor.Assessed read = Drives.read(Upload.of("file", requireNonNullElse(file, new byte[0])));
            Assessment assessment = read.assessment();
            assertThat(assessment.cells().stream()
                            .mapToInt(CellVerdict::readings)
                            .sum())
                    .isEqualTo(assessment.readings());
            assertThat(StoredJson.read(StoredJson.write(assessment), Assessment.class)
                            .cells())
                    .isEqualTo(assessment.cells());
            assertThat(ThinnedReadings.of(read.readings(), assessment.cells().size())
                            .dots())
                    .hasSizeLessThanOrEqualTo(assessment.readings());
            Optional.ofNullable(assessment.spectrum())
                    .ifPresent(
                            spectrum -> assertThat(Plot.of(spectrum).across()).hasSizeLessThan(20));
        } catch (Refusal refusal) {
            assertThat(refusal.kind()).isIn(Refusal.Kind.INVALID, Refusal.Kind.TOO_LARGE);
        }
    }
}
