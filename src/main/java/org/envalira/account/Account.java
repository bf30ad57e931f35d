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

    /** Until then the language is for its mail alone, and pages follow the browser. */
    boolean languageChosen;

    /** Whether its invitation was ever accepted. */
    boolean joined;

    @Nullable
    String passwordHash;

    /** Who its holder is to the organisation's identity provider, from the first sign-in there. */
    @Nullable
    String providerSubject;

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
        return new Actor(
                id,
                name,
                role,
                organisation == null ? null : organisations.get(organisation),
                languageChosen ? language : null,
                null);
    }

    AccountView view() {
        return new AccountView(id, name, email, role, language, state);
    }
}
