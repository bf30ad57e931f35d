package org.envalira.escalation;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.envalira.demo.DemoClock;
import org.junit.jupiter.api.Test;

/** Several sweeps at once, which the complaint's lock keeps apart. */
class SweepIT extends TimedCast {

    @Test
    void afterDowntimeAndToALateJoinerOnlyTheHighestRungIsSentOnceWhoeverSweeps() throws Exception {
        String reference = reported();
        jump(Duration.ofDays(37));
        atOnce(4, () -> {
            sweep();
            return true;
        });
        investigating(reference, "orange");
        sweep();
        // The other tests of this application rely on its clock never going back.
        Instant now = application.bean(Clock.class).instant();
        application.restart();
        application.bean(DemoClock.class).setTo(now);
        sweep();

        assertThat(Stream.of(telecom, sta, anfr, orange).map(party -> levelsOfRungs(party, reference)))
                .containsOnly(List.of("2"));
        assertThat(recipientsOf(reference)).containsOnlyOnce("level2@sta.example", "level2@orange.example");
    }
}
