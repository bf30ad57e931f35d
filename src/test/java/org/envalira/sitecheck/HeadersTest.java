package org.envalira.sitecheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.envalira.input.Refusal;
import org.envalira.sitecheck.reading.SkipCause;
import org.envalira.sitecheck.reading.Skips;
import org.envalira.sitecheck.verdict.Assessment;
import org.envalira.testing.Drives;
import org.junit.jupiter.api.Test;

/** Which row is the header, when its names mean nothing. */
class HeadersTest {

    private static final String NAMES = "Aa;Bb;Cc;Dd;Ee;Ff;Gg;Hh;Ii\n";
    private static final String ROWS = Drives.rows("2025-11-13T10:00:%1$d;%2$s;%3$s;LTE;6300;-80;208-01;Orange;Other");

    private static Assessment mapped(String file, String level) {
        return Drives.assess(
                file,
                "column.time",
                0,
                "column.latitude",
                1,
                "column.longitude",
                2,
                "column.technology",
                3,
                "column.channel",
                4,
                level,
                5,
                "column.network",
                6);
    }

    private static List<Integer> counts(String file) {
        Assessment found = mapped(file, "column.level");
        return List.of(found.readings(), found.skipped());
    }

    @Test
    void aRowWithAKnownWordIsStillARow() {
        assertThat(counts(NAMES + ROWS + ROWS.replace("Other", "Serving"))).containsExactly(24, 0);
    }

    @Test
    void aRowWithOneMoreCellIsStillARow() {
        assertThat(counts(NAMES + ROWS + ROWS.replace("Other", "Other;x"))).containsExactly(24, 0);
    }

    @Test
    void aRowFromBeforeTheFirstFixIsSkippedAndIsNoHeader() {
        assertThat(counts(NAMES + "2025-11-13T10:00:00;;;LTE;6300;-80;208-01;Orange;Serving\n" + ROWS))
                .containsExactly(12, 1);
    }

    @Test
    void aRowOfWordsAmongTheReadingsIsNoHeader() {
        assertThat(counts(NAMES + ROWS + "Event;Serving;cell;was;lost;here;for;a;short;while\n" + ROWS))
                .containsExactly(24, 1);
    }

    @Test
    void aTableWithoutAHeaderKeepsItsFirstRow() {
        assertThat(counts(ROWS)).containsExactly(12, 0);
    }

    @Test
    void rowsAboveTheHeaderAreCountedAsSkipped() {
        Assessment found = Drives.assess(Drives.walk(Drives.onTheBorder(), 5, -70) + Drives.table(17, -80));
        assertThat(found.skippedByCause())
                .extracting(Skips.CauseCount::cause, Skips.CauseCount::rows)
                .containsExactly(tuple(SkipCause.ABOVE_HEADER, 12));
    }

    @Test
    void aColumnCanBeChosenUnderItsNameInTheManual() {
        assertThat(mapped(NAMES + ROWS, "column.level_dbm").readings()).isEqualTo(12);
    }

    @Test
    void aChoiceForNoFieldIsRefused() {
        assertThatThrownBy(() -> mapped(NAMES + ROWS, "column.loudness"))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.faults())
                                .extracting(Refusal.Fault::field)
                                .containsExactly("column.loudness"));
    }
}
