package org.envalira.account.request;

import org.envalira.input.field.Secret;

/** The current password proves who is asking. */
public record PasswordChange(@Secret String currentPassword, NewPassword next) {}
