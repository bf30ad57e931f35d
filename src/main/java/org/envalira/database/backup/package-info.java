/** Whole copies of the data: backups, restoring them, and sealing everything anew. */
@NullMarked
package org.envalira.database.backup;

import org.jspecify.annotations.NullMarked;
