package org.envalira.language;

import java.util.Locale;

/** The languages that people on either side work in. */
public enum Language implements Coded {
    FR,
    CA,
    EN;

    public Locale locale() {
        return Locale.forLanguageTag(code());
    }

    /** English for any other. */
    public static Language of(Locale locale) {
        return Coded.find(Language.class, locale.getLanguage()).orElse(EN);
    }
}
