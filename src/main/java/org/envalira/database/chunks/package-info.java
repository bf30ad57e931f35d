/** Where the encrypted chunks of files lie: in a folder beside the embedded database, or in a table of PostgreSQL. */
@NullMarked
package org.envalira.database.chunks;

import org.jspecify.annotations.NullMarked;
