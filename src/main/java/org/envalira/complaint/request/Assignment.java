package org.envalira.complaint.request;

import org.jspecify.annotations.Nullable;

/** A handler's id or e-mail address, or nothing for nobody. */
public record Assignment(@Nullable String assignee) {}
