package org.envalira.mail;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.time.ZoneId;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MailRhythmTest {
    @ParameterizedTest
    @CsvSource({
        "DAILY, 2026-12-23T06:59, 2026-12-23T07:00",
        "DAILY, 2026-12-23T07:00, 2026-12-24T07:00",
        "WEEKLY, 2026-12-23T12:00, 2026-12-28T07:00",
        "WEEKLY, 2026-12-28T08:00, 2027-01-04T07:00"
    })
    void aDigestIsDueTheNextMorningOrTheNextMondays(MailRhythm rhythm, LocalDateTime now, LocalDateTime due) {
        ZoneId paris = ZoneId.of("Europe/Paris");
        assertThat(rhythm.nextDigest(now.atZone(paris)))
                .isEqualTo(due.atZone(paris).toInstant());
    }
}
