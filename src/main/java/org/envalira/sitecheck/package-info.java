/** Site checks as a user meets them: previewed, saved as an entry, read back with their findings, and exported. */
@NullMarked
package org.envalira.sitecheck;

import org.jspecify.annotations.NullMarked;
