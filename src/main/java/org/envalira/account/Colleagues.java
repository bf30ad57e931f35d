package org.envalira.account;

import java.util.List;
import java.util.UUID;
import org.envalira.directory.Role;
import org.jspecify.annotations.Nullable;

/** The accounts of a reader's own organisation. People of other organisations are never named. */
public record Colleagues(List<AccountView> all) {
    public @Nullable String nameOf(@Nullable UUID account) {
        return all.stream()
                .filter(colleague -> colleague.id().equals(account))
                .map(AccountView::name)
                .findFirst()
                .orElse(null);
    }

    /** Those that a complaint can be assigned to. */
    public List<AccountView> handlers() {
        return all.stream()
                .filter(colleague -> colleague.state() == AccountState.ACTIVE && colleague.role() != Role.VIEWER)
                .toList();
    }
}
