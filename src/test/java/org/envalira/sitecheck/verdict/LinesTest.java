package org.envalira.sitecheck.verdict;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.envalira.agreement.Agreement;
import org.envalira.border.Position;
import org.envalira.database.StoredJson;
import org.envalira.input.Upload;
import org.envalira.testing.Drives;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinesTest {
    private static final String HEADER =
            "time,latitude,longitude,technology,channel,code,network,bandwidth_mhz,field_dbuvm\n";
    private static final List<Position> BORDER = Drives.onTheBorder();
    private static final List<Position> INNER = Drives.inside("AD", 500);
    private static final Agreement TWO_LINES = Drives.revised(
            "limits[0].band",
            "800",
            "limits[0].technologies",
            "lte",
            "limits[0].depthM",
            0,
            "limits[0].dbuvm",
            59,
            "limits[1].band",
            "800",
            "limits[1].technologies",
            "lte",
            "limits[1].depthM",
            500,
            "limits[1].dbuvm",
            41,
            "limits[2].band",
            "800",
            "limits[2].technologies",
            "lte",
            "limits[2].depthM",
            0,
            "limits[2].dbuvm",
            45,
            "limits[2].when",
            "code-conflict");

    private static String drive(List<Position> points, String time, String cell, Double field) {
        return field == null
                ? ""
                : IntStream.range(0, points.size())
                        .mapToObj(place -> "2025-11-13T" + time + ":" + (10 + place) + ","
                                + points.get(place).latitude() + ","
                                + points.get(place).longitude() + "," + cell + "," + field + "\n")
                        .collect(Collectors.joining());
    }

    private static String orange(List<Position> points, String time, Double field) {
        return drive(points, time, "LTE,6300,17,208-01,5", field);
    }

    private static CellVerdict french(Agreement version, String rows, Object... fields) {
        return Drives.read(version, Upload.of("drive.csv", (HEADER + rows).getBytes(UTF_8)), fields)
                .assessment()
                .cells()
                .stream()
                .filter(cell -> cell.network().startsWith("208"))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "58, 30, WITHIN, 59, -1",
        "50, 40, WITHIN, 41, -1",
        "58, 44, EXCEEDS, 41, 3",
        "65, 44, EXCEEDS, 59, 6",
        "65, , EXCEEDS, 59, 6",
        "58, , INCONCLUSIVE, 41, ",
        ", 30, INCONCLUSIVE, 59, -29"
    })
    void aCellTakesTheFiguresOfTheLineThatDecides(
            Double atTheBorder, Double inside, Verdict verdict, double limit, Double margin) {
        CellVerdict cell = french(TWO_LINES, orange(BORDER, "10:00", atTheBorder) + orange(INNER, "10:30", inside));
        assertThat(cell)
                .extracting(CellVerdict::verdict, CellVerdict::limit, CellVerdict::margin)
                .containsExactly(verdict, limit, margin);
        assertThat(cell.lines()).extracting(LineVerdict::depthM).containsExactly(0, 500);
    }

    @ParameterizedTest
    @CsvSource({
        "100, 6300, false, 45",
        "17, 6300, false, 59",
        "100, 6200, false, 59",
        "100, 6200, true, 45",
        "'', 6300, true, 59"
    })
    void theStricterLimitNeedsOneFrequencyAndTheOtherSidesCode(
            String code, int andorranChannel, boolean aligned, double limit) {
        String rows = drive(BORDER, "10:00", "LTE,6300," + code + ",208-01,5", 50.0)
                + drive(BORDER, "10:00", "LTE," + andorranChannel + ",101,213-03,5", 50.0);
        assertThat(french(TWO_LINES, rows, "aligned", aligned).lines().get(0).limit())
                .isEqualTo(limit);
    }

    @Test
    void betweenTheTwoLimitsAnUnknownCodeGivesNoVerdict() {
        assertThat(french(TWO_LINES, drive(BORDER, "10:00", "LTE,6300,,208-01,5", 50.0), "aligned", true)
                        .lines()
                        .get(0)
                        .reason())
                .isEqualTo(Reason.CODE_UNKNOWN);
    }

    @Test
    void anotherSiteChecksFiguresAreScaledToThisOnesBandwidth() {
        CellVerdict narrow = french(Drives.AGREEMENT, orange(BORDER, "10:00", 60.0));
        CellVerdict wideAndWithin = french(Drives.AGREEMENT, drive(BORDER, "15:00", "LTE,6300,17,208-01,20", 62.0));
        assertThat(Occasions.countedWith(narrow, List.of(wideAndWithin), Drives.AGREEMENT)
                        .evidence()
                        .occasions())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"10:20, 1", "10:59, 1", "11:00, 2"})
    void aSecondPassIsAnotherOccasionAfterAnHourAndNoMoreLength(String time, int occasions) {
        Support once = french(Drives.AGREEMENT, orange(BORDER, "10:00", 70.0)).evidence();
        Support twice = french(Drives.AGREEMENT, orange(BORDER, "10:00", 70.0) + orange(BORDER, time, 70.0))
                .evidence();
        assertThat(twice.occasions()).isEqualTo(occasions);
        assertThat(twice.lengthM()).isBetween(once.lengthM(), 2 * once.lengthM() - 100);
    }

    @Test
    void theShareAboveTheLimitIsOfTheLengthMeasured() {
        Support support = french(
                        Drives.AGREEMENT,
                        orange(BORDER.subList(0, 6), "10:00", 70.0) + orange(BORDER.subList(6, 12), "10:01", 40.0))
                .evidence();
        assertThat(support.percentAbove()).isBetween(25, 75);
    }

    @Test
    void anAdoptedMethodCanAskForASecondOccasionFromAnotherSiteCheck() {
        Agreement strict = Drives.revised("method.leastOccasions", 2);
        CellVerdict morning = french(strict, orange(BORDER, "10:00", 70.0));
        assertThat(morning.reason()).isEqualTo(Reason.TOO_FEW_OCCASIONS);
        assertThat(Occasions.countedWith(morning, List.of(morning), strict).reason())
                .isEqualTo(Reason.TOO_FEW_OCCASIONS);
        assertThat(Occasions.countedWith(morning, List.of(french(strict, orange(BORDER, "15:00", 70.0))), strict)
                        .verdict())
                .isEqualTo(Verdict.EXCEEDS);
    }

    @Test
    void anAdoptedMethodCanAskForMoreReadingsInAStretch() {
        assertThat(french(Drives.revised("method.leastReadings", 20), orange(BORDER, "10:00", 70.0))
                        .reason())
                .isEqualTo(Reason.TOO_FEW_POINTS);
    }

    @Test
    void theCellOfAHeadlineFitsItsColumnHoweverMuchWasMeasured() {
        String rows = IntStream.range(0, 72)
                .mapToObj(pass ->
                        orange(pass % 2 == 0 ? BORDER : INNER, "%02d:%02d".formatted(pass / 3, pass % 3 * 20), 70.0))
                .collect(Collectors.joining());
        assertThat(StoredJson.write(french(TWO_LINES, rows).brief())).hasSizeLessThan(2500);
    }
}
