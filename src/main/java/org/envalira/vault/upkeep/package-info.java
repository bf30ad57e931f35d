/** What is done to the data as a whole: migrating, backing up, restoring, and rotating its keys. */
@NullMarked
package org.envalira.vault.upkeep;

import org.jspecify.annotations.NullMarked;
