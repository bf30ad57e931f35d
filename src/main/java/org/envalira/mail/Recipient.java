package org.envalira.mail;

import org.envalira.language.Language;

/** Someone that mail goes to. */
public record Recipient(String name, String address, Language language) {}
