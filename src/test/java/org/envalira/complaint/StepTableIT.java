package org.envalira.complaint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.envalira.complaint.step.Step;
import org.envalira.testing.Answer;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Json;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every party against every step in every state, by a table that is written out here a second time. */
class StepTableIT extends Cast {
    private static final String OPEN =
            "reported information-requested forwarded investigating details-requested remedy-reported closure-proposed";

    /** Step, who, from, to. In this test it is always the neighbour that has proposed closure. */
    private static final List<String[]> TABLE =
            """
            report | CH | - | -
            request-information | H | reported | information-requested
            answer | CH | information-requested | reported
            correct-notice-date | H | reported information-requested | same
            reject | H | reported information-requested | rejected
            merge | H | reported information-requested | merged
            forward | H | reported information-requested | forwarded
            acknowledge | N | forwarded | investigating
            request-details | N | forwarded investigating | details-requested
            provide-details | H | details-requested | investigating
            name-operator | N | investigating | same
            release-operator | N | investigating | same
            reply | S | investigating details-requested | same
            report-remedy | N | investigating | remedy-reported
            confirm | CH | remedy-reported | resolved
            persists | CH | remedy-reported | investigating
            propose-closure | HN | forwarded details-requested investigating remedy-reported | closure-proposed
            accept-closure | HN | closure-proposed | closed
            decline-closure | HN | closure-proposed | investigating
            withdraw | CH | OPEN | withdrawn
            reopen | CH | resolved | investigating
            reinstate | CH | rejected withdrawn | reported
            escalate | CHN | OPEN | same
            """.replace("OPEN", OPEN).lines().map(row -> row.split(" \\| ")).toList();

    private static final Map<Character, String> CODES =
            Map.of('C', "andorra-telecom", 'H', "sta", 'N', "anfr", 'S', "orange");

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            reported | CH |
            information-requested | CH | H:request-information
            rejected | CH | H:reject
            merged | CH | H:merge
            withdrawn | CH | C:withdraw
            forwarded | CHN | H:forward
            investigating | CHNS | NAMED
            details-requested | CHNS | NAMED N:request-details
            remedy-reported | CHNS | NAMED N:report-remedy
            resolved | CHNS | NAMED N:report-remedy C:confirm
            closure-proposed | CHNS | NAMED N:propose-closure
            closed | CHNS | NAMED N:propose-closure H:accept-closure
            """)
    void eachStepIsTakenOrRefusedAsTheTableSays(String state, String parties, String way) {
        String untouched = reach(way);
        assertThat(TABLE).hasSize(Step.values().length);
        CODES.forEach((side, code) -> {
            List<String> possible = new ArrayList<>();
            for (String[] row : TABLE) {
                int expected = expected(row, side, state, parties);
                take(application.caller(code, "viewer"), untouched, row[0]).has(expected == 404 ? 404 : 403);
                Caller caller = row[0].length() % 2 == 0 ? handler(code) : manager(code);
                Answer answer = take(caller, expected == 200 ? reach(way) : untouched, row[0]);
                assertThat(answer.status()).as("%s by %s", row[0], side).isEqualTo(expected);
                if (expected == 200) {
                    possible.add(row[0]);
                    assertThat(answer.json().get("state").asString())
                            .as(row[0])
                            .isEqualTo(row[3].equals("same") ? state : row[3]);
                }
            }
            if (parties.indexOf(side) >= 0) {
                assertThat(Json.texts(handler(code).complaint(untouched).get("steps")))
                        .isEqualTo(possible);
            }
        });
        TABLE.forEach(row -> Stream.of(sfr, application.withToken("demo-system"))
                .forEach(outsider -> take(outsider, untouched, row[0]).has(404)));
    }

    private static int expected(String[] row, char side, String state, String parties) {
        if (parties.indexOf(side) < 0) {
            return 404;
        }
        if (row[1].indexOf(side) < 0 || (side == 'N' && state.equals("closure-proposed") && row[2].equals(state))) {
            return 403;
        }
        if (row[0].equals("reinstate") && side == 'C' && state.equals("rejected")) {
            return 403;
        }
        return List.of(row[2].split(" ")).contains(state) ? 200 : 409;
    }

    private String reach(String way) {
        String reference = reported();
        for (String move : way == null
                ? new String[0]
                : way.replace("NAMED", "H:forward N:acknowledge N:name-operator")
                        .split(" ")) {
            take(handler(CODES.get(move.charAt(0))), reference, move.substring(2))
                    .has(200);
        }
        return reference;
    }

    private Answer take(Caller caller, String reference, String step) {
        return caller.step(
                reference,
                step,
                "text",
                "Words",
                "operator",
                "orange",
                "outcome",
                "duplicate",
                "notifiedOn",
                day(-1),
                "into",
                step.equals("merge") ? reported() : null);
    }
}
