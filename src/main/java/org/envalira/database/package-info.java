/** What holds for both databases, H2 and PostgreSQL. */
@NullMarked
package org.envalira.database;

import org.jspecify.annotations.NullMarked;
