package org.envalira.database.backup;

import java.io.IOException;
import java.nio.file.Path;

/** An archive was written, but stored files were missing or cut short. It holds everything else. */
public final class IncompleteBackup extends IOException {
    private static final long serialVersionUID = 1;

    IncompleteBackup(Path archive, int files) {
        super(archive + " lacks " + files
                + " of the stored files, which are missing or damaged. The command verify names them.");
    }
}
