package org.envalira.escalation;

import org.jspecify.annotations.Nullable;

/**
 * Something that one party is to be told.
 *
 * @param name the same whenever the same alarm is due again, and so what keeps it from being sent twice
 * @param day of a rung; null for a reminder
 */
record Alarm(String name, @Nullable Integer day, String sentenceKey) {}
