package org.envalira.account.request;

import org.envalira.input.field.Email;
import org.envalira.input.field.Secret;

/** The address to change to. The password shows that it is the account's holder who asks. */
public record NewAddress(@Email String newEmail, @Secret String currentPassword) {}
