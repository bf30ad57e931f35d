package org.envalira.account.request;

import org.envalira.input.field.Email;

/** The system administrator's, made through the set-up link. */
public record FirstAccount(String name, @Email String email, NewPassword password) {}
