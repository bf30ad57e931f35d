package org.envalira.account.request;

import org.envalira.input.field.Secret;

/** It shows that it is the account's holder who asks. */
public record CurrentPassword(@Secret String currentPassword) {}
