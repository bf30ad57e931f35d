package org.envalira.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.envalira.testing.Drives.Heard.ORANGE;
import static org.envalira.testing.Drives.Heard.OWN;
import static org.envalira.testing.Drives.Heard.SFR;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.envalira.testing.Drives;
import org.envalira.testing.RunningApplication;
import org.junit.jupiter.api.Test;

/** From a log file to "Resolved" with two operators named, counting each party's clicks. */
class ShortWayIT {
    @Test
    void nobodyNeedsMoreClicksThanAnEmailWould() {
        Map<String, Integer> clicks = new TreeMap<>();
        try (RunningApplication application = RunningApplication.demo();
                Tour tour = new Tour(application, true)) {
            BiConsumer<String, Consumer<Tour>> as = (party, act) -> {
                tour.page().context().clearCookies();
                act.accept(tour.signInAs("handler " + party));
                clicks.merge(party, tour.clicks(), Integer::sum);
            };
            as.accept(
                    "andorra-telecom",
                    one -> one.open("Check a file")
                            .choose("drive.csv", Drives.log("2025-11-13", OWN, ORANGE, SFR))
                            .sees("Orange LTE 800, PCI 17, is 21.1 dB above")
                            .press("Report this")
                            .tick("Yes")
                            .press("Report to STA")
                            .sees("LTE 800 overspill at Pas de la Casa"));
            String reference = tour.page().url().replaceAll(".*/|[?#].*", "");
            as.accept("sta", one -> one.takeUp(reference).press("Forward").sees("now waits on ANFR"));
            as.accept(
                    "anfr",
                    one -> one.takeUp(reference)
                            .sees("A cell of Orange is 21.1 dB above")
                            .press("Acknowledge")
                            .sees("now waits on Orange, SFR"));
            Map.of("orange", "PCI 17", "sfr", "PCI 402")
                    .forEach((operator, cell) -> as.accept(operator, one -> {
                        assertThat(one.takeUp(reference).sees(cell).text()).containsOnlyOnce("PCI");
                        one.tick("Corrected")
                                .type("text", "Tilted")
                                .press("Reply")
                                .sees("That is recorded");
                    }));
            as.accept(
                    "anfr",
                    one -> one.takeUp(reference).press("Report the remedy").sees("now waits on Andorra Telecom"));
            as.accept(
                    "andorra-telecom",
                    one -> one.takeUp(reference)
                            .sees("The source has been corrected")
                            .press("Confirm it is solved")
                            .sees("Resolved"));
        }
        assertThat(clicks).isEqualTo(Map.of("andorra-telecom", 7, "sta", 2, "anfr", 4, "orange", 3, "sfr", 3));
    }
}
