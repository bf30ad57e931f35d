/** The keys, and the files and values that are encrypted with them. */
@NullMarked
package org.envalira.vault;

import org.jspecify.annotations.NullMarked;
