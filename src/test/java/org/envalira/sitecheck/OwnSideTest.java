package org.envalira.sitecheck;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.envalira.border.Position;
import org.envalira.database.StoredJson;
import org.envalira.input.Upload;
import org.envalira.sitecheck.verdict.Assessment;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.envalira.sitecheck.verdict.OwnSideReview;
import org.envalira.sitecheck.verdict.Reason;
import org.envalira.sitecheck.verdict.Verdict;
import org.envalira.testing.Drives;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** A French cell, measured on its own side of the border and across it. The limit is 62.0, which is −101.1 dBm. */
class OwnSideTest {
    private static final List<Position> PAST_THE_MAST = Drives.inside("FR", 70);
    private static final List<Position> ACROSS = Drives.inside("AD", 40);

    private static CellVerdict judged(String... walks) {
        return Drives.assess(Drives.HEADER + "\n" + String.join("", walks))
                .cells()
                .get(0);
    }

    @Test
    void aWalkPastTheMastShowsNoExcess() {
        assertThat(judged(Drives.walk(PAST_THE_MAST, 0, -70)))
                .extracting(CellVerdict::verdict, CellVerdict::reason, CellVerdict::fieldStrength)
                .containsExactly(Verdict.INCONCLUSIVE, Reason.ONLY_OWN_SIDE, 93.1);
    }

    @Test
    void theNextMeasurementIsAcrossTheBorderAndOnTheLine() {
        Position next = judged(Drives.walk(PAST_THE_MAST, 0, -70)).working().measureAt();
        assertThat(Drives.BORDER.countryAt(next.latitude(), next.longitude())).isEqualTo("AD");
        assertThat(Drives.BORDER.distanceM(next.latitude(), next.longitude())).isLessThan(100);
    }

    @Test
    void aLowLevelOnTheOwnSideIsWithin() {
        assertThat(judged(Drives.walk(PAST_THE_MAST, 0, -105)).verdict()).isEqualTo(Verdict.WITHIN);
    }

    @Test
    void aFewMetresInsideTheOwnCountryAreStillTheBorder() {
        assertThat(judged(Drives.walk(Drives.inside("FR", 20), 0, -70)).verdict())
                .isEqualTo(Verdict.EXCEEDS);
    }

    @Test
    void anExcessAcrossTheBorderGivesTheFigure() {
        assertThat(judged(Drives.walk(ACROSS, 0, -95), Drives.walk(PAST_THE_MAST, 1, -70)))
                .extracting(CellVerdict::verdict, CellVerdict::fieldStrength)
                .containsExactly(Verdict.EXCEEDS, 68.1);
    }

    @Test
    void aLowLevelAcrossTheBorderDoesNotClearAHighOneOnTheOwnSide() {
        assertThat(judged(Drives.walk(ACROSS, 0, -110), Drives.walk(PAST_THE_MAST, 1, -70))
                        .reason())
                .isEqualTo(Reason.ONLY_OWN_SIDE);
    }

    @ParameterizedTest
    @CsvSource({"FR,70,true", "FR,20,false", "AD,40,false"})
    void aSiteCheckOfTheFirstReleaseKeepsItsVerdictAndSaysWhatItRestsOn(String country, int depthM, boolean ownSide) {
        FileAssessor.Assessed read = Drives.read(Upload.of(
                "walk.csv",
                (Drives.HEADER + "\n" + Drives.walk(Drives.inside(country, depthM), 0, -70)).getBytes(UTF_8)));
        Assessment saved = asTheFirstReleaseStoredIt(read.assessment());

        CellVerdict shown = OwnSideReview.marked(saved, OwnSideReview.cellsOnOwnSide(saved, read.readings()::toBytes))
                .cells()
                .get(0);

        assertThat(shown)
                .extracting(CellVerdict::verdict, CellVerdict::fieldStrength, CellVerdict::exceedsOnOwnSide)
                .containsExactly(Verdict.EXCEEDS, 93.1, ownSide);
    }

    private static Assessment asTheFirstReleaseStoredIt(Assessment assessment) {
        JsonNode stored = JsonMapper.shared().readTree(StoredJson.write(assessment));
        ((ObjectNode) stored.at("/value/cells/0")).put("verdict", "exceeds").putNull("reason");
        ((ObjectNode) stored.at("/value/cells/0/working"))
                .remove(List.of("highestOwnSide", "highestElsewhere", "stale"));
        ((ObjectNode) stored.at("/value/cells/0/working/deciding")).remove("ownSide");
        ((ObjectNode) stored.at("/value/conventions")).remove(List.of("ownSideM", "oldestFixS"));
        return StoredJson.read(stored.toString(), Assessment.class);
    }
}
