package org.envalira.account.request;

import org.envalira.input.field.Email;

/** An address to write to. */
public record EmailRequest(@Email String email) {}
