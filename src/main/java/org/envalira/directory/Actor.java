package org.envalira.directory;

import java.util.UUID;
import org.envalira.audit.Author;
import org.envalira.input.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Who is asking. Every service takes one.
 *
 * @param member the organisation; null for the system administrator
 */
public record Actor(
        UUID account, String name, Role role, @Nullable Organisation member) {
    /** The organisation's code. The system administrator's matches no organisation, so its queries find nothing. */
    public String code() {
        return member == null ? "" : member.code();
    }

    public Organisation organisation() {
        if (member == null) {
            throw Refusal.forbidden("refusal.no-organisation");
        }
        return member;
    }

    public boolean isHandler() {
        return role == Role.HANDLER || role == Role.MANAGER;
    }

    public boolean isManager() {
        return role == Role.MANAGER;
    }

    public boolean isSystem() {
        return role == Role.SYSTEM;
    }

    public boolean isAdministration() {
        return member != null && member.isAdministration();
    }

    public void requireHandler() {
        if (!isHandler()) {
            throw Refusal.forbidden("refusal.not-a-handler");
        }
    }

    public void requireManager() {
        if (!isManager()) {
            throw Refusal.forbidden("refusal.not-a-manager");
        }
    }

    public void requireSystem() {
        if (!isSystem()) {
            throw Refusal.forbidden("refusal.not-the-system-administrator");
        }
    }

    public Author author() {
        return new Author(account, member == null ? null : member.code());
    }
}
