package org.envalira.complaint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.envalira.complaint.step.Step;
import org.envalira.language.Coded;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every party against every step in every state, by a table that is written out here a second time. */
class StepTableTest {
    private static final String OPEN =
            "reported information-requested forwarded investigating details-requested remedy-reported closure-proposed";

    /** Whoever is awaited has nobody to remind. */
    private static final Map<String, Character> AWAITED = Map.of(
            "reported",
            'h',
            "information-requested",
            'c',
            "forwarded",
            'n',
            "details-requested",
            'h',
            "remedy-reported",
            'c',
            "closure-proposed",
            'h');

    /** Step, who, from, to. In this test it is always the neighbour that has proposed closure. */
    private static final List<String[]> TABLE = """
            report | ch | - | -
            request-information | h | reported | information-requested
            answer | ch | information-requested | reported
            correct-notice-date | h | reported information-requested | same
            reject | h | reported information-requested | rejected
            merge | h | reported information-requested | merged
            forward | h | reported information-requested | forwarded
            acknowledge | n | forwarded | investigating
            request-details | n | forwarded investigating | details-requested
            provide-details | h | details-requested | investigating
            name-operator | n | investigating | same
            release-operator | n | investigating | same
            reply | s | investigating details-requested | same
            report-remedy | n | investigating | remedy-reported
            confirm | ch | remedy-reported | resolved
            persists | ch | remedy-reported | investigating
            propose-closure | hn | forwarded details-requested investigating remedy-reported | closure-proposed
            accept-closure | hn | closure-proposed | closed
            decline-closure | hn | closure-proposed | investigating
            withdraw | ch | OPEN | withdrawn
            reopen | ch | resolved | investigating
            reinstate | ch | rejected withdrawn | reported
            escalate | chn | OPEN | same
        give-news | n | investigating details-requested remedy-reported closure-proposed | same
        remind | chn | OPEN | same
            """.replace("OPEN", OPEN)
            .lines()
            .map(row -> row.strip().split(" \\| "))
            .toList();

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            reported | ch |
            information-requested | ch | h:request-information
            rejected | ch | h:reject
            merged | ch | h:merge
            withdrawn | ch | c:withdraw
            forwarded | chn | h:forward
            investigating | chns | NAMED
            details-requested | chns | NAMED n:request-details
            remedy-reported | chns | NAMED n:report-remedy
            resolved | chns | NAMED n:report-remedy c:confirm
            closure-proposed | chns | NAMED n:propose-closure
            closed | chns | NAMED n:propose-closure h:accept-closure
            """)
    void eachStepIsTakenOrRefusedAsTheTableSays(String state, String parties, String way) {
        assertThat(TABLE).hasSize(Step.values().length);
        for (char side : parties.toCharArray()) {
            String code = side == 's' ? "s1" : String.valueOf(side);
            for (String[] row : TABLE) {
                Complaint complaint = Plain.after(way == null ? "" : way);
                int status = Turns.obstacleTo(
                                complaint, Coded.find(Step.class, row[0]).orElseThrow(), code, Plain.START, Plain.on(0))
                        .map(refusal -> refusal.kind().status())
                        .orElse(200);
                assertThat(status).as("%s by %s", row[0], side).isEqualTo(expected(row, side, state));
                if (status == 200) {
                    Plain.take(complaint, code + ":" + row[0] + ":s1", 0);
                    assertThat(complaint.state().code()).as(row[0]).isEqualTo(row[3].equals("same") ? state : row[3]);
                }
            }
        }
    }

    private static int expected(String[] row, char side, String state) {

        if (row[1].indexOf(side) < 0 || (side == 'n' && state.equals("closure-proposed") && row[2].equals(state))) {
            return 403;
        }
        if (row[0].equals("reinstate") && side == 'c' && state.equals("rejected")) {
            return 403;
        }
        if (row[0].equals("remind") && side == AWAITED.getOrDefault(state, '-')) {
            return 409;
        }
        return List.of(row[2].split(" ")).contains(state) ? 200 : 409;
    }
}
