package org.envalira.language;

import java.util.Arrays;
import java.util.Locale;

/** The languages that people on either side work in. */
public enum Language implements Coded {
    FR,
    CA,
    EN;

    private final Locale locale = Locale.forLanguageTag(name());

    /** English for any other. */
    public static Language of(Locale wanted) {
        return Arrays.stream(values())
                .filter(language -> language.name().equalsIgnoreCase(wanted.getLanguage()))
                .findFirst()
                .orElse(EN);
    }

    public Locale locale() {
        return locale;
    }
}
