package org.envalira.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.envalira.crypto.Digests;
import org.junit.jupiter.api.Test;

class ChainCheckTest {
    private final ChainCheck check =
            new ChainCheck("AD-1", (text, signature) -> Digests.of(text).equals(signature));
    private final List<ChainCheck.Signed> rows = new ArrayList<>();
    private final ChainCheck.SealedHead head;

    ChainCheckTest() {
        AuditLog.Head reached = new AuditLog.Head(0, "");
        for (int position = 1; position <= 3; position++) {
            LogRecord record = record(position, "forward");
            reached = new AuditLog.Head(position, Digests.of(record.signedText(reached.signature())));
            rows.add(new ChainCheck.Signed(position, record, reached.signature()));
        }
        head = new ChainCheck.SealedHead(reached, Digests.of(reached.signedText("AD-1")));
    }

    private static LogRecord record(int position, String detail) {
        return new LogRecord(
                "AD-1",
                position,
                Instant.EPOCH,
                new Author(new UUID(0, 1), "h"),
                AuditFact.of(Action.STEP, "AD-1", detail));
    }

    @Test
    void whatARecordSignsNeverChanges() {
        assertThat(record(1, "forward").signedText("before"))
                .isEqualTo("b1b3a8322baf7d2c0030761cf7351b96ca7c678bb27cf559f5712af185c9d98e");
    }

    @Test
    void aWholeChainHasNoFault() {
        assertThat(check.faults(rows, head)).isEmpty();
    }

    @Test
    void aChangedRecordIsNamed() {
        rows.set(1, new ChainCheck.Signed(2, record(2, "reject"), rows.get(1).signature()));

        assertThat(check.faults(rows, head)).containsExactly("Log of AD-1: record 2 was changed or moved.");
    }

    @Test
    void aRemovedRecordIsNamed() {
        rows.remove(1);

        assertThat(check.faults(rows, head)).containsExactly("Log of AD-1: record 2 is missing.");
    }

    @Test
    void recordsCutOffTheEndAreNamed() {
        assertThat(check.faults(rows.subList(0, 1), head)).containsExactly("Log of AD-1: records 2 to 3 are missing.");
    }

    @Test
    void aHeadMovedBackNeedsTheKey() {
        ChainCheck.SealedHead forged =
                new ChainCheck.SealedHead(new AuditLog.Head(1, rows.get(0).signature()), head.seal());

        assertThat(check.faults(rows.subList(0, 1), forged))
                .singleElement()
                .asString()
                .contains("its end was changed");
    }
}
