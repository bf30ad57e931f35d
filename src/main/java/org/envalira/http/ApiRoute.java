package org.envalira.http;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.envalira.language.Phrase;

/** How a route of the API is listed, in the OpenAPI document and on the developers' page. Its fields come from its Input. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface ApiRoute {
    Group group();

    /** A message key. */
    String summary();

    /** The headings of the list, in their order. */
    enum Group {
        COMPLAINTS("api.group.complaints"),
        ENTRIES("api.group.entries"),
        LETTERS("api.group.letters"),
        SITE_CHECKS("api.group.site-checks"),
        STATIONS("api.group.stations"),
        PAPERWORK("api.group.paperwork"),
        AGREEMENT("api.group.agreement"),
        CONTACTS("api.group.contacts"),
        OWN_ACCOUNT("api.group.own-account"),
        MANAGERS("api.group.managers"),
        SYSTEM("api.group.system");
        private final String key;

        Group(String key) {
            this.key = key;
        }

        Phrase heading() {
            return Phrase.of(key);
        }
    }
}
