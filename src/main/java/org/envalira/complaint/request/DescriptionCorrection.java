package org.envalira.complaint.request;

/** A description to stand in place of the one that it corrects. */
public record DescriptionCorrection(String corrects, Description description, EntryOptions options)
        implements EntryRequest {}
