package org.envalira.account.request;

import org.envalira.input.field.Email;
import org.envalira.input.field.Secret;

/** The first step of signing in. */
public record PasswordSignIn(@Email String email, @Secret String password) {}
