package org.envalira.complaint.request;

import org.jspecify.annotations.Nullable;

/** The number that a party gives a complaint in its own files. With none, it has none. */
public record OwnReference(@Nullable String text) {}
