package org.envalira.input;

/** A request that is one file. */
public record FileRequest(Upload file) {}
