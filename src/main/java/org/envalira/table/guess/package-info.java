/** Tells what a column holds from its values, where its name is not a known one. */
@NullMarked
package org.envalira.table.guess;

import org.jspecify.annotations.NullMarked;
