package org.envalira.sitecheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.envalira.input.Upload;
import org.envalira.radio.Technology;
import org.envalira.sitecheck.reading.Readings;
import org.envalira.sitecheck.reading.Spectrum;
import org.envalira.sitecheck.verdict.Assessment;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.envalira.testing.Drives;
import org.envalira.testing.Json;
import org.envalira.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The worked cases and the real files, which lie beside the project. */
class ReferenceFilesTest {
    @Test
    void everyWorkedCaseGetsItsVerdict() throws IOException {
        Path folder = Needs.shared("verdicts");
        assertThat(JsonMapper.shared().readTree(folder.resolve("cases.json")))
                .hasSizeGreaterThan(30)
                .allSatisfy(worked -> {
                    Object[] form = worked.get("form")
                            .propertyStream()
                            .flatMap(field ->
                                    Stream.of(field.getKey(), field.getValue().asString()))
                            .toArray();
                    JsonNode cells = JsonMapper.shared()
                            .valueToTree(Drives.assess(
                                            Files.readAllBytes(folder.resolve(
                                                    worked.get("file").asString())),
                                            form)
                                    .cells());
                    assertThat(cells).hasSameSizeAs(worked.get("cells"));
                    worked.get("cells").forEach(expected -> {
                        String[] names = expected.propertyNames().toArray(String[]::new);
                        assertThat(cells.valueStream().map(cell -> Json.fields(cell, names)))
                                .contains(Json.fields(expected, names));
                    });
                });
    }

    @Test
    void everyRealFileGivesItsCountOfServingReadings() throws IOException {
        Path folder = Needs.shared("field-files");
        List<List<String>> rows = Files.readAllLines(folder.resolve("EXPECTED.tsv")).stream()
                .map(line -> List.of(line.split("\t", -1)))
                .toList();

        assertThat(rows.stream().skip(1).filter(row -> !row.get(0).startsWith("stations/")))
                .hasSizeGreaterThan(25)
                .allSatisfy(row -> {
                    Function<String, String> expected =
                            column -> row.get(rows.get(0).indexOf(column));
                    FileAssessor.Assessed read =
                            Drives.read(Upload.of("file", Files.readAllBytes(folder.resolve(row.get(0)))));
                    for (Technology technology : Technology.values()) {
                        List<CellVerdict> cells = read.assessment().cells().stream()
                                .filter(cell -> cell.technology() == technology)
                                .toList();
                        assertThat(cells.stream()
                                        .mapToInt(CellVerdict::servingReadings)
                                        .sum())
                                .hasToString(expected.apply(technology.code()));
                        assertThat(cells.stream()
                                        .filter(cell -> cell.channel() != null)
                                        .mapToInt(CellVerdict::servingReadings)
                                        .sum())
                                .hasToString(expected.apply(technology.code() + "_with_channel"));
                    }
                    Readings readings = read.readings();
                    IntStream.range(0, readings.size())
                            .filter(readings::isServing)
                            .limit(1)
                            .forEach(first -> {
                                assertThat(readings.latitude(first))
                                        .isCloseTo(Double.parseDouble(expected.apply("first_lat")), within(1e-6));
                                assertThat(readings.level(first))
                                        .isEqualTo(Double.parseDouble(expected.apply("first_level_dbm")));
                                assertThat(Objects.toString(
                                                read.assessment()
                                                        .cells()
                                                        .get(readings.cell(first))
                                                        .code(),
                                                ""))
                                        .isEqualTo(expected.apply("first_code"));
                            });
                });
    }

    @ParameterizedTest
    @CsvSource({
        "sweep/rtl_power-890mhz-up.csv, 3840, 892.734, -11.78",
        "sweep/hackrf_sweep-2300mhz-up.csv, 2040, 2350.784, -50",
        "analyser/keysight-n9000b.csv, 1001, 3402.7735, -7.56",
        "analyser/anritsu-ms2721b.csv, 551, 6834.682, -29.89"
    })
    void aSweepOrATraceKeepsItsPeak(String file, long values, double frequencyMhz, double level) throws IOException {
        Spectrum spectrum = Drives.assess(Files.readAllBytes(Needs.shared("field-files/" + file)))
                .spectrum();

        assertThat(spectrum.values()).isEqualTo(values);
        assertThat(spectrum.peak().frequencyMhz()).isCloseTo(frequencyMhz, within(0.001));
        assertThat(spectrum.peak().level()).isCloseTo(level, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"nemo/malaysia-scanner-lte-umts.nmf, nemo, 1400", "vendor/tems-russia-gsm-scan.txt, tems, 506"})
    void aScannersReadingsCount(String file, String format, int readings) throws IOException {
        Assessment assessment = Drives.assess(Files.readAllBytes(Needs.shared("field-files/" + file)));

        assertThat(List.of(assessment.format(), assessment.readings())).containsExactly(format, readings);
    }
}
