package org.envalira.account.request;

import org.envalira.directory.Role;
import org.envalira.input.field.OneOf;

/** A role within an organisation. */
public record RoleChoice(
        @OneOf({"viewer", "handler", "manager"}) Role role) {}
