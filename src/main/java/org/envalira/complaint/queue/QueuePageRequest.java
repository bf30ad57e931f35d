package org.envalira.complaint.queue;

import org.envalira.input.Paging;

/** One page of a filtered queue. */
public record QueuePageRequest(QueueFilters filters, Paging paging) {}
