package org.envalira.account.request;

import org.envalira.input.field.Secret;

/** A password that someone chooses. */
public record NewPassword(@Secret String password) {}
