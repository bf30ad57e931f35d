package org.envalira.directory;

/** An event: an administration has changed how long ended complaints keep their entries. */
public record RetentionChanged(String administration) {}
