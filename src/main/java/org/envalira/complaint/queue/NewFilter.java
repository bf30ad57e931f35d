package org.envalira.complaint.queue;

/** Filters to keep under a name. */
public record NewFilter(String filterName, QueueFilters filters) {}
