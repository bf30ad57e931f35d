/** Dates, degrees, numbers and text as people write them. */
@NullMarked
package org.envalira.parsing;

import org.jspecify.annotations.NullMarked;
