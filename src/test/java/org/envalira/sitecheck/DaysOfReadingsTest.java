package org.envalira.sitecheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.envalira.input.Upload;
import org.envalira.sitecheck.reading.Remark;
import org.envalira.sitecheck.verdict.Assessment;
import org.envalira.testing.Drives;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On which day a reading was taken. The files are read on 15 January 2026. */
class DaysOfReadingsTest {

    private static final LocalDate DAY = LocalDate.of(2025, 11, 13);

    private static String rows(String time) {
        return Drives.rows(time + ";%2$s;%3$s;LTE;6300;208-01;-80");
    }

    private static FileAssessor.Assessed read(String rows, Object... fields) {
        return Drives.read(
                Upload.of(
                        "drive.csv",
                        ("time;lat;lon;technology;channel;network;level\n" + rows).getBytes(StandardCharsets.UTF_8)),
                fields);
    }

    private static List<LocalDate> days(Assessment found) {
        return found.cells().stream().map(cell -> cell.working().measuredOn()).toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Thu Nov 13 10:00:00 CET 2025",
                "Thu Nov 13 09:00:00 UTC 2025",
                "Thu Nov 13 10:00:00 GMT+01:00 2025",
                "Thu Nov 13 09:00:00 +0000 2025",
                "Thu Nov 13 10:00:00 2025",
                "Thu Nov 13 10:00:00 AM CET 2025",
                "Thu Nov 13 2025 10:00:00 GMT+0100 (Central European Standard Time)",
                "Thu, 13 Nov 2025 10:00:00 +0100",
                "jeu. 13 nov. 2025 10:00:00 CET",
                "Nov 13, 2025, 10:00:00\u202fAM",
                "13/Nov/2025:10:00:00 +0100",
                "2025-11-13 10:00:00 +0100 CET",
                "2025-11-13 10:00:00 GMT+1",
                "1763024400000000",
                "1763024400000000000"
            })
    void aTimeIsReadAsProgramsPrintIt(String time) {
        FileAssessor.Assessed found = read(rows(time));
        assertThat(Instant.ofEpochMilli(found.readings().epochMillis(0))).isEqualTo("2025-11-13T09:00:00Z");
        assertThat(found.assessment().remarks()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "10:00:%1$d", "week 46", "n/a"})
    void aDayThatNobodyGaveIsRemarkedOn(String time) {
        assertThat(read(rows(time)).assessment().remarks()).contains(Remark.DAY_UNKNOWN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "10:00:%1$d", "week 46"})
    void theFormCanGiveTheDay(String time) {
        Assessment found = read(rows(time), "measuredOn", DAY).assessment();
        assertThat(found.remarks()).doesNotContain(Remark.DAY_UNKNOWN);
        assertThat(days(found)).containsExactly(DAY);
    }

    @Test
    void aDateStillCountsBesideATimeThatCannotBeRead() {
        Assessment found = read(rows("2025-11-13 morning")).assessment();
        assertThat(days(found)).containsExactly(DAY);
        assertThat(found.remarks()).containsExactly(Remark.TIMES_UNREADABLE);
    }

    @Test
    void readingsBeforeTheFirstTimeAreOfItsDayAndItsVersion() {
        Assessment found = read(rows("") + rows("2013-11-13T10:00:%1$d")).assessment();
        assertThat(days(found)).containsExactly(LocalDate.of(2013, 11, 13));
        assertThat(found.remarks()).isEmpty();
    }

    @Test
    void aTimeAloneIsOnTheDayOfTheDateBeforeIt() {
        FileAssessor.Assessed found = read(rows("2025-11-13T09:00:%1$d") + rows("10:00:%1$d"));
        assertThat(Instant.ofEpochMilli(found.readings().epochMillis(12))).isEqualTo("2025-11-13T09:00:10Z");
        assertThat(found.assessment().remarks()).isEmpty();
    }

    @Test
    void readingsFromTomorrowAreRemarkedOn() {
        assertThat(read(rows("2026-01-16T00:00:%1$d")).assessment().remarks())
                .containsExactly(Remark.TIMES_IN_THE_FUTURE);
    }

    @Test
    void readingsFromTodayAreNot() {
        assertThat(read(rows("2026-01-15T23:59:%1$d")).assessment().remarks()).isEmpty();
    }
}
