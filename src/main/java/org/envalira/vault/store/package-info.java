/** The database: where it lives, how it is opened, and how a commit reaches the disk. */
@NullMarked
package org.envalira.vault.store;

import org.jspecify.annotations.NullMarked;
