/**
 * The log of who did what. Its records are signed and chained, so that none can be changed, removed or moved unnoticed
 * by someone who lacks the key.
 */
@NullMarked
package org.envalira.audit;

import org.jspecify.annotations.NullMarked;
