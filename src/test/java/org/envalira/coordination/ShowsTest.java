package org.envalira.coordination;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** "o" asks through "h" and "n", which consults "s1" and "s2". */
class ShowsTest {
    private static Coordination.Act act(Move move, String by, String about, int day) {
        return new Coordination.Act(move, by, LocalDate.EPOCH.plusDays(day), "", about, null, null, null);
    }

    private static final List<Coordination.Act> ACTS = List.of(
            act(Move.REQUEST, "o", null, 0),
            act(Move.FORWARD, "h", null, 1),
            act(Move.CONSULT, "n", "s1", 2),
            act(Move.CONSULT, "n", "s2", 3),
            act(Move.DECLINE, "o", "s1", 4),
            act(Move.CONSENT, "o", "s2", 5),
            act(Move.OPINION, "s2", null, 6),
            act(Move.CONSULT, "n", "s1", 7),
            act(Move.CONSENT, "o", "s1", 8));

    @ParameterizedTest
    @CsvSource({"n, 012345678", "o, 01234578", "h, 01234578", "s1, 078", "s2, 0356"})
    void eachReaderIsShownItsOwnActs(String reader, String days) {
        Coordination one = new Coordination(UUID.randomUUID(), "o", "h", "n", null, null, null, ACTS);

        assertThat(ACTS.stream()
                        .filter(act -> one.shows(act, reader))
                        .map(act -> String.valueOf(act.on().toEpochDay()))
                        .collect(Collectors.joining()))
                .isEqualTo(days);
    }
}
