package org.envalira.account;

import java.util.UUID;
import org.envalira.directory.Role;
import org.envalira.language.Language;
import org.envalira.mail.MailRhythm;

/** An account as its holder and their managers see it. */
public record AccountView(
        UUID id, String name, String email, Role role, Language language, AccountState state, MailRhythm mailRhythm) {}
