/** Opening the database, and bringing its schema up to date. */
@NullMarked
package org.envalira.database.start;

import org.jspecify.annotations.NullMarked;
