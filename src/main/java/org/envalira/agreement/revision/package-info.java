/** What a revision can change, the checks of that, and the difference between two versions in words. */
@NullMarked
package org.envalira.agreement.revision;

import org.jspecify.annotations.NullMarked;
