package org.envalira.agreement;

import org.envalira.language.Language;
import org.springframework.context.HierarchicalMessageSource;
import org.springframework.context.MessageSource;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.stereotype.Component;

/** Gives the messages {@code country.<code>}, so that another agreement needs no new bundle. */
@Component
final class CountryNames {
    CountryNames(AgreementFiles.FirstVersion first, MessageSource messageSource) {
        StaticMessageSource names = new StaticMessageSource();
        for (Language language : Language.values()) {
            first.agreement()
                    .countries()
                    .forEach(country -> names.addMessage(
                            "country." + country.code(), language.locale(), country.nameIn(language.locale())));
        }
        ((HierarchicalMessageSource) messageSource).setParentMessageSource(names);
    }
}
