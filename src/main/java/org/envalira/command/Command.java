package org.envalira.command;

import java.util.List;
import org.envalira.language.Coded;
import org.envalira.vault.store.Purpose;

/** What the jar can do besides serving. */
enum Command implements Coded {
    VERIFY(Purpose.ASSIST, 0, 0),
    BACKUP(Purpose.ASSIST, 1, 1),
    RESTORE(Purpose.RESTORE, 1, 1),
    ROTATE_KEYS(Purpose.REWRITE, 0, 0),
    RECOVER(Purpose.ASSIST, 1, 2);

    final Purpose purpose;
    private final int fewest;
    private final int most;

    Command(Purpose purpose, int fewest, int most) {
        this.purpose = purpose;
        this.fewest = fewest;
        this.most = most;
    }

    boolean takes(List<String> operands) {
        return operands.size() >= fewest && operands.size() <= most;
    }
}
