package org.envalira.account;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.util.UUID;
import org.envalira.audit.Author;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisations;
import org.envalira.directory.PersonErased;
import org.envalira.directory.Role;
import org.envalira.language.Language;
import org.envalira.mail.MailRhythm;
import org.envalira.mail.Recipient;
import org.jspecify.annotations.Nullable;

/** A person's account. It is never deleted, so that the history keeps the name. */
@Entity
public class Account {
    @Id
    private UUID id = UUID.randomUUID();

    private String email;
    private String name;
    private @Nullable String organisation;

    @Enumerated(EnumType.STRING)
    private Role role;

    @Enumerated(EnumType.STRING)
    private Language language;

    @Enumerated(EnumType.STRING)
    private AccountState state = AccountState.INVITED;

    /** Until then the language is for its mail alone, and pages follow the browser. */
    private boolean languageChosen;

    /** Whether its invitation was ever accepted. */
    private boolean joined;

    private @Nullable String passwordHash;

    /** A digest of who its holder is to the organisation's identity provider, once they have linked the two. */
    private @Nullable String providerSubject;

    private long lastReadNotice;

    @Enumerated(EnumType.STRING)
    private MailRhythm mailRhythm = MailRhythm.DAILY;

    protected Account() {}

    public Account(String email, String name, @Nullable String organisation, Role role, Language language) {
        this.email = email;
        this.name = name;
        this.organisation = organisation;
        this.role = role;
        this.language = language;
    }

    public UUID id() {
        return id;
    }

    public String email() {
        return email;
    }

    public String name() {
        return name;
    }

    public @Nullable String organisation() {
        return organisation;
    }

    public Role role() {
        return role;
    }

    public AccountState state() {
        return state;
    }

    public boolean hasJoined() {
        return joined;
    }

    public @Nullable String passwordHash() {
        return passwordHash;
    }

    /** An active account never is; and another organisation's only if it was never used. */
    public boolean canBeInvitedTo(String inviting) {
        return !isActive() && (inviting.equals(organisation) || (!joined && state == AccountState.DEACTIVATED));
    }

    /** Someone who has joined before keeps the name that they chose. */
    public void invite(String inviting, String name, Role role, Language language) {
        this.organisation = inviting;
        this.name = joined ? this.name : name;
        this.role = role;
        this.language = language;
        this.state = AccountState.INVITED;
    }

    public void join() {
        state = AccountState.ACTIVE;
        joined = true;
    }

    public void changeEmail(String address) {
        email = address;
    }

    public void rename(String name) {
        this.name = name;
    }

    /** With null, pages follow the browser again. */
    public void chooseLanguage(@Nullable Language chosen) {
        language = requireNonNullElse(chosen, language);
        languageChosen = chosen != null;
    }

    public MailRhythm mailRhythm() {
        return mailRhythm;
    }

    public void chooseMailRhythm(MailRhythm chosen) {
        mailRhythm = chosen;
    }

    public void changeRole(Role role) {
        this.role = role;
    }

    public void changePassword(String hash) {
        passwordHash = hash;
    }

    public boolean isLinked() {
        return providerSubject != null;
    }

    public boolean isLinkedTo(String subject) {
        return subject.equals(providerSubject);
    }

    public void bindToSubject(@Nullable String subject) {
        providerSubject = subject;
    }

    public void deactivate() {
        state = AccountState.DEACTIVATED;
        passwordHash = null;
        providerSubject = null;
    }

    public void erase() {
        state = AccountState.ERASED;
        name = PersonErased.NAME;
        email = id.toString();
    }

    public boolean isActive() {
        return state == AccountState.ACTIVE;
    }

    public Author author() {
        return new Author(id, organisation);
    }

    public Recipient recipient() {
        return new Recipient(name, email, language);
    }

    public Actor actor(Organisations organisations) {
        return new Actor(
                id,
                name,
                role,
                organisation == null ? null : organisations.get(organisation),
                languageChosen ? language : null,
                null);
    }

    public AccountView view() {
        return new AccountView(id, name, email, role, language, state, mailRhythm);
    }

    void readNoticesUpTo(long notice) {
        lastReadNotice = notice;
    }

    long lastReadNotice() {
        return lastReadNotice;
    }
}
