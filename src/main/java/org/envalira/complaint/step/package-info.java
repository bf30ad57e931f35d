/**
 * The table of who may take which step in which state. Pages, API and tests all read it, and it depends on nothing
 * else.
 */
@NullMarked
package org.envalira.complaint.step;

import org.jspecify.annotations.NullMarked;
