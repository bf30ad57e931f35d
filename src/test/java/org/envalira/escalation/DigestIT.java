package org.envalira.escalation;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMailUtil;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.envalira.account.Newcomer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigestIT extends TimedCast {
    private static final String STA = "level1@sta.example";

    private static List<String> digestsAbout(String reference) {
        return Arrays.stream(MAIL.getReceivedMessages())
                .filter(mail -> header(mail, "To").contains(STA)
                        && header(mail, "References").startsWith("<digest"))
                .map(mail -> GreenMailUtil.getBody(mail).replace("=\r\n", ""))
                .filter(body -> body.contains(reference))
                .toList();
    }

    private void nextMorning() {
        jumpTo(today().plusDays(1).atTime(7, 1));
        sweep();
    }

    @Test
    void anAdministrationThatOnlyForwardsHearsOfTheStartAndTheEndAndThenGetsOneDigest() {
        String reference = investigating(reported(), "orange", "sfr");
        Stream.of(orange, sfr)
                .forEach(operator ->
                        operator.step(reference, "reply", "text", "Tilted").has(200));
        anfr.step(reference, "report-remedy", "text", "Tilted").has(200);
        telecom.step(reference, "confirm").has(200);
        sweep();
        assertThat(recipientsOf(reference)).filteredOn(STA::equals).hasSize(2);
        assertThat(digestsAbout(reference)).isEmpty();
        nextMorning();
        nextMorning();
        assertThat(digestsAbout(reference)).singleElement().asString().doesNotContain("Orange", "SFR", "Tilted");
    }

    @Test
    void aReminderComesAtOnce() {
        String reference = investigating(reported(), "orange");
        telecom.step(reference, "remind").has(200);
        sweep();
        assertThat(recipientsOf(reference)).filteredOn(STA::equals).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"at-once, 2", "daily, 0", "weekly, 0"})
    void anAccountChoosesItsRhythm(String rhythm, int atOnce) {
        Newcomer person = Newcomer.join(application, "sta", "handler");
        person.visitor()
                .form("/account")
                .post("do", "profile", "name", "Somebody", "mailRhythm", rhythm)
                .has(303);
        String reference = reported();
        String account = person.email();
        sta.post("/complaints/" + reference + "/assignee", "assignee", account).has(200);
        sweep();
        long before = recipientsOf(reference).stream()
                .filter(to -> to.contains(person.email()))
                .count();
        investigating(reference, "orange");
        sweep();
        assertThat(recipientsOf(reference).stream()
                                .filter(to -> to.contains(person.email()))
                                .count()
                        - before)
                .isEqualTo(atOnce);
    }
}
