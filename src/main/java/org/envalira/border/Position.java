package org.envalira.border;

/** WGS84 degrees. */
public record Position(double latitude, double longitude) {}
