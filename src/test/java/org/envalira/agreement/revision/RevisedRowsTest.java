package org.envalira.agreement.revision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.envalira.agreement.Agreement;
import org.envalira.input.Form;
import org.envalira.input.Refusal;
import org.envalira.input.Rows;
import org.envalira.radio.Technology;
import org.envalira.testing.Drives;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RevisedRowsTest {
    /** Each limit is "band technologies depth figure [condition]". */
    private static Object[] limits(String rows, Object... more) {
        List<Object> fields = new ArrayList<>(List.of(more));
        String[] all = rows.split("; ");
        for (int row = 0; row < all.length; row++) {
            String[] words = (all[row] + " always").split(" ");
            String prefix = Rows.prefix("limits", row);
            fields.addAll(List.of(
                    prefix + "band",
                    words[0],
                    prefix + "technologies",
                    List.of(words[1].split(",")),
                    prefix + "depthM",
                    words[2],
                    prefix + "dbuvm",
                    words[3],
                    prefix + "when",
                    words[4]));
        }
        return fields.toArray();
    }

    private static List<String> faultsOf(Object... fields) {
        return catchThrowableOfType(Refusal.class, () -> Drives.revised(fields)).faults().stream()
                .map(fault -> fault.field() + " " + fault.message().key())
                .toList();
    }

    private static List<String> changesOf(Object... fields) {
        return Differences.between(Drives.AGREEMENT, Drives.revised(fields)).stream()
                .map(change -> change.field() + " " + change.before() + ">" + change.after())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            700 lte 0 59                                   | limits[0].band revision.no-such-band
            800 wimax 0 59                                 | limits[0].technologies field.not-one-of
            800 gsm 0 59                                   | limits[0].technologies band.lacks-technology
            800 lte -1 59                                  | limits[0].depthM field.not-whole
            800 lte 0 590                                  | limits[0].dbuvm field.not-a-number
            800 lte 0 59 sometimes                         | limits[0].when field.not-one-of
            800 lte,nr 0 59; 800 nr 0 55                   | limits[1].depthM revision.limit-twice
            800 lte 0 41 code-conflict                     | limits[0].when revision.needs-always
            800 nr 0 59; 800 nr 0 41 code-conflict         | limits[1].when revision.needs-a-plan
            800 lte 0 59; 800 lte 0 60 code-conflict       | limits[1].dbuvm revision.never-holds
            900 gsm 0 41 code-conflict                     | limits[0].when revision.condition-misfits
            900 gsm 2500 56 preferential-channel           | limits[0].when revision.needs-both
            """)
    void aWrongLimitIsRefusedAtItsField(String rows, String fault) {
        assertThat(faultsOf(limits(rows))).containsExactly(fault);
    }

    @ParameterizedTest
    @CsvSource({
        "750, 780-800, downlinkMhz revision.band-overlaps",
        "800, 758-788, code revision.band-exists",
        "other, 758-788, code revision.not-a-band-code",
        "700, 788-758, downlinkMhz revision.not-a-downlink",
        "700, 758, downlinkMhz revision.not-a-downlink"
    })
    void aWrongBandIsRefusedAtItsField(String code, String downlink, String fault) {
        assertThat(faultsOf("bands[0].code", code, "bands[0].duplex", "fdd", "bands[0].downlinkMhz", downlink))
                .containsExactly("bands[0]." + fault);
    }

    @ParameterizedTest
    @CsvSource({
        "nr, 0-500, 500-1007, preferential.AD field.shared-twice",
        "lte, 0-251, 252-504, preferential.AD field.not-in-plan",
        "gsm, 0-3, 4-7, technology revision.has-no-codes"
    })
    void aWrongCodePlanIsRefusedAtItsField(String technology, String france, String andorra, String fault) {
        assertThat(faultsOf(
                        "codePlans[0].technology",
                        technology,
                        "codePlans[0].preferential.FR",
                        france,
                        "codePlans[0].preferential.AD",
                        andorra))
                .containsExactly("codePlans[0]." + fault);
    }

    @Test
    void aFigureThatIsChangedInTwoWaysIsRefused() {
        assertThat(faultsOf(limits("800 lte 0 55", "threshold.800.5", 57)))
                .containsExactly("limits[0].band revision.changed-twice");
    }

    @Test
    void rowsReplaceThoseOfTheirOwnTechnologyOnly() {
        Agreement revised = Drives.revised(limits("800 lte 0 55"));
        assertThat(revised.limitsFor(Technology.LTE, "800", 10.0, null, false)
                        .get(0)
                        .highest())
                .isEqualTo(58);
        assertThat(revised.limitsFor(Technology.UMTS, "800", null, null, false)
                        .get(0)
                        .highest())
                .isEqualTo(59);
    }

    @Test
    void theDifferenceNamesWhatGoesAsWellAsWhatComes() {
        assertThat(changesOf(limits("800 lte 0 55")))
                .containsExactly("limits.800 59>55", "limits.800 62>", "limits.800 63.8>", "limits.800 65>");
    }

    @Test
    void aFigureOfTheFirstReleaseIsStillChangedByItsOwnName() {
        assertThat(changesOf("threshold.800.10", 61, "lineDepthM.900", 3000))
                .containsExactly("threshold.800.10 62>61", "lineDepthM.900 2500>3000");
    }

    @Test
    void aPlanThatReplacesTwoShowsWhatHappensToEach() {
        assertThat(changesOf(
                        "codePlans[0].technology",
                        "umts",
                        "codePlans[0].preferential.AD",
                        "88-343",
                        "codePlans[0].preferential.FR",
                        "0-87, 344-511"))
                .containsExactly("codes.umts-tdd.FR 0–19, 84–127>0–87, 344–511", "codes.umts-tdd.AD 20–83>88–343");
    }

    @Test
    void gsmRowsThatAreNoPairAreLeftAloneByTheNextRevision() {
        Agreement revised = Drives.revised(limits("900 gsm 2500 56; 900 gsm 1000 60; 900 gsm 2500 31 other-channel"));
        assertThat(Terms.revised(revised, "next", LocalDate.of(2030, 1, 1), new Form())
                        .limits())
                .isEqualTo(revised.limits());
    }

    @Test
    void changingAFigureOfTheMethodAdoptsIt() {
        assertThat(changesOf("method.leastOccasions", 2))
                .containsExactly("method.adopted false>true", "method.leastOccasions 1>2");
    }
}
