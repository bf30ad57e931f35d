package org.envalira.notification;

import java.util.UUID;

/**
 * How far one account has read.
 *
 * @param lastRead the notice up to which it has read all
 */
public record ReadMarks(UUID account, long lastRead) {}
