package org.envalira.complaint.request;

/** One of an administration's earlier imports of its old register. */
public record ImportChoice(String id) {}
