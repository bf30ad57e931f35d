package org.envalira.complaint.request;

import org.envalira.input.field.Text;

/** What the party that is waited on will do now. */
public record EscalationPlan(@Text String text) {}
