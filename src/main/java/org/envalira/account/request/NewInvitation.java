package org.envalira.account.request;

/** A manager's invitation of a colleague. */
public record NewInvitation(NewMember member, RoleChoice as) {}
