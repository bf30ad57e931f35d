/** The organisations on both sides, and the Actor: someone acting for one of them. */
@NullMarked
package org.envalira.directory;

import org.jspecify.annotations.NullMarked;
