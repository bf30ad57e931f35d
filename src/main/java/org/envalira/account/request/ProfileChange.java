package org.envalira.account.request;

import org.envalira.language.Language;
import org.envalira.mail.MailRhythm;
import org.jspecify.annotations.Nullable;

/** With no language, pages follow the browser. */
public record ProfileChange(
        String name, @Nullable Language language, @Nullable MailRhythm mailRhythm) {}
