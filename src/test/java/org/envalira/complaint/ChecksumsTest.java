package org.envalira.complaint;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.UUID;
import org.envalira.complaint.view.AffectedCarrier;
import org.envalira.complaint.view.Circumstances;
import org.envalira.complaint.view.EntryKind;
import org.envalira.radio.Technology;
import org.junit.jupiter.api.Test;
import org.springframework.beans.DirectFieldAccessor;

/** The log of every installation vouches for these values, so they never change. */
class ChecksumsTest {
    @Test
    void ofAComplaint() {
        assertThat(ComplaintChecksum.of(Plain.after("NAMED n:report-remedy c:confirm")))
                .isEqualTo("bd7971cdcb806efe24c795a1c666762acf1ce07e2295c791ec7f3becbb3b04e6");
    }

    @Test
    void ofALineOfHistory() {
        HistoryLine line = new HistoryLine(
                "reply",
                "s1",
                new UUID(0, 1),
                "h",
                Plain.START,
                Instant.EPOCH,
                true,
                "s1",
                "answerBy",
                "old",
                "new",
                new UUID(0, 2));

        assertThat(line.checksum()).isEqualTo("0268ac542fb81a549718acc6a55e3b714c428e2fc2336a65703b5f2115a4245d");
    }

    @Test
    void ofAnEntry() {
        Entry entry = new Entry(
                        Plain.after(""), EntryKind.DESCRIPTION, "c", Plain.actor("c"), "Calls drop", Instant.EPOCH)
                .describing(new AffectedCarrier(
                        Technology.LTE,
                        6300,
                        17,
                        42.5,
                        1.7,
                        Plain.START,
                        "None",
                        new Circumstances(
                                Circumstances.Occurrence.INTERMITTENT,
                                8,
                                9,
                                Circumstances.Severity.TOTAL,
                                90.0,
                                true)));
        new DirectFieldAccessor(entry).setPropertyValue("id", new UUID(0, 3));

        assertThat(entry.checksum()).isEqualTo("bd55cdfaca6ae4117a6e768c5f024627cab5024203db007ed619a8bcc139050c");
    }
}
