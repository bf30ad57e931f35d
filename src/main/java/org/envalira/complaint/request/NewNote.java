package org.envalira.complaint.request;

import org.envalira.input.field.Text;

/** A note to add. */
public record NewNote(@Text String text, EntryOptions options) implements EntryRequest {}
