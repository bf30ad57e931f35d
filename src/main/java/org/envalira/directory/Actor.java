package org.envalira.directory;

import java.time.Clock;
import java.time.LocalDate;
import java.util.UUID;
import org.envalira.audit.Author;
import org.envalira.input.Refusal;
import org.envalira.language.Language;
import org.jspecify.annotations.Nullable;

/**
 * Who is asking. Every service takes one.
 *
 * @param member the organisation; null for the system administrator
 * @param language null until the account's holder chooses one
 * @param letter present while the account records a letter of the organisation, which is then not its own
 */
public record Actor(
        UUID account,
        String name,
        Role role,
        @Nullable Organisation member,
        @Nullable Language language,
        @Nullable Letter letter) {
    /** What stands for the system administrator where an organisation's code would. */
    public static final String SYSTEM_CODE = "";

    public static final UUID NO_ACCOUNT = new UUID(0, 0);

    /** An organisation of the paired installation, for what a parcel tells of it. Its people are not known here. */
    public static Actor ofPeer(Organisation organisation) {
        return new Actor(NO_ACCOUNT, "", Role.HANDLER, organisation, null, null);
    }

    /** Who really records an act, and the date of the letter that tells of it. */
    public record Letter(Organisation recordedBy, LocalDate on) {}

    public @Nullable LocalDate letterOn() {
        return letter == null ? null : letter.on();
    }
    /** The organisation's code. The system administrator's matches no organisation, so its queries find nothing. */
    public String code() {
        return member == null ? SYSTEM_CODE : member.code();
    }

    public Organisation organisation() {
        if (member == null) {
            throw Refusal.forbidden("refusal.no-organisation");
        }
        return member;
    }

    public Actor recording(Letter other) {
        return new Actor(account, name, role, member, language, other);
    }

    public boolean isHandler() {
        return role == Role.HANDLER || role == Role.MANAGER;
    }

    public boolean hasInbox() {
        return isHandler() || isSystem();
    }

    public boolean isManager() {
        return role == Role.MANAGER && letter == null;
    }

    /** A list of contacts that comes by letter is recorded by any handler. */
    public boolean keepsContacts() {
        return role == Role.MANAGER || letter != null;
    }

    /** Whether it can bind the organisation, as to an arrangement or a revision. */
    public boolean isSpokesperson() {
        return role == Role.MANAGER;
    }

    public void requireKeeperOfContacts() {
        require(keepsContacts(), "refusal.not-a-manager");
    }

    public void requireSpokesperson() {
        require(isSpokesperson(), "refusal.not-a-manager");
    }

    public void requireAdministration() {
        require(isAdministration(), "refusal.not-an-administration");
    }

    private static void require(boolean allowed, String otherwiseKey) {
        if (!allowed) {
            throw Refusal.forbidden(otherwiseKey);
        }
    }

    public boolean isSystem() {
        return role == Role.SYSTEM;
    }

    public boolean isAdministration() {
        return member != null && member.isAdministration();
    }

    public void requireHandler() {
        require(isHandler(), "refusal.not-a-handler");
    }

    public void requireManager() {
        require(isManager(), "refusal.not-a-manager");
    }

    public void requireSystem() {
        require(isSystem(), "refusal.not-the-system-administrator");
    }

    public Author author() {
        return new Author(
                account,
                member == null ? null : member.code(),
                letter == null ? null : letter.recordedBy().code());
    }

    /** Refuses the system administrator, who belongs to no organisation. */
    public void requireMember() {
        organisation();
    }

    /** The day from which its deed counts: that of the letter being recorded, else today. */
    public LocalDate day(Clock clock) {
        return letter == null ? LocalDate.now(clock) : letter.on();
    }

    /** A letter cannot answer what did not exist yet. */
    public void requireNoLetterBefore(LocalDate day) {
        if (letter != null && letter.on().isBefore(day)) {
            throw Refusal.invalid("letterOn", "letter.before-request", letter.on(), day);
        }
    }
}
