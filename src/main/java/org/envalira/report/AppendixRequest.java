package org.envalira.report;

import org.envalira.input.field.Default;
import org.envalira.input.field.Text;

/** The action that a report of harmful interference asks for. */
public record AppendixRequest(@Text @Default("") String text) {}
