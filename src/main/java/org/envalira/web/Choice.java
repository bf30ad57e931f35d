package org.envalira.web;

/** One option of a list or of a group of buttons. */
public record Choice(String value, String label) {}
