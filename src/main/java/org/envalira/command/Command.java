package org.envalira.command;

import java.util.List;
import org.envalira.database.StartMode;
import org.envalira.language.Coded;

/** What the jar can do besides serving. */
enum Command implements Coded {
    VERIFY(StartMode.ASSIST, 0, 0),
    BACKUP(StartMode.ASSIST, 1, 1),
    RESTORE(StartMode.RESTORE, 1, 1),
    ROTATE_KEYS(StartMode.REWRITE, 0, 0),
    RECOVER(StartMode.ASSIST, 1, 2);

    final StartMode mode;
    private final int fewest;
    private final int most;

    Command(StartMode mode, int fewest, int most) {
        this.mode = mode;
        this.fewest = fewest;
        this.most = most;
    }

    boolean takes(List<String> operands) {
        return operands.size() >= fewest && operands.size() <= most;
    }
}
