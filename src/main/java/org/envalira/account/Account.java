package org.envalira.account;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.util.UUID;
import org.envalira.audit.Author;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisations;
import org.envalira.directory.Role;
import org.envalira.language.Language;
import org.envalira.notice.Recipient;
import org.jspecify.annotations.Nullable;

/** A person's account. It is never deleted, so that the history keeps the name. */
@Entity
class Account {
    @Id
    UUID id = UUID.randomUUID();

    String email;
    String name;

    @Nullable
    String organisation;

    @Enumerated(EnumType.STRING)
    Role role;

    @Enumerated(EnumType.STRING)
    Language language;

    @Enumerated(EnumType.STRING)
    AccountState state = AccountState.INVITED;

    /** Whether its invitation was ever accepted. */
    boolean joined;

    @Nullable
    String passwordHash;

    long lastReadNotice;

    protected Account() {}

    Account(String email, String name, @Nullable String organisation, Role role, Language language) {
        this.email = email;
        this.name = name;
        this.organisation = organisation;
        this.role = role;
        this.language = language;
    }

    void join() {
        state = AccountState.ACTIVE;
        joined = true;
    }

    boolean isActive() {
        return state == AccountState.ACTIVE;
    }

    Author author() {
        return new Author(id, organisation);
    }

    Recipient recipient() {
        return new Recipient(name, email, language);
    }

    Actor actor(Organisations organisations) {
        return new Actor(id, name, role, organisation == null ? null : organisations.get(organisation));
    }

    AccountView view() {
        return new AccountView(id, name, email, role, language, state);
    }
}
