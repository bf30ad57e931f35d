/**
 * The six weeks enforce themselves: a sweep finds the reminders and rungs that are due, and records each so that it is
 * sent once.
 */
@NullMarked
package org.envalira.escalation;

import org.jspecify.annotations.NullMarked;
