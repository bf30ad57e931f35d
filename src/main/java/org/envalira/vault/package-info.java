/** The database and what protects it: the keys, encrypted files, backups, and the checks made before anything starts. */
@NullMarked
package org.envalira.vault;

import org.jspecify.annotations.NullMarked;
