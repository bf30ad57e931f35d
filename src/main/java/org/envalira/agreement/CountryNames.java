package org.envalira.agreement;

import java.text.MessageFormat;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.envalira.language.Folding;
import org.jspecify.annotations.Nullable;
import org.springframework.context.HierarchicalMessageSource;
import org.springframework.context.MessageSource;
import org.springframework.context.support.AbstractMessageSource;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/** Gives the messages {@code country.<code>}: the agreement's own names for its two, and Java's for any other. */
@Component
public final class CountryNames {
    private static final String PREFIX = "country.";
    private static final Set<String> CODES = Set.of(Locale.getISOCountries());

    /** Built when first asked for, since it takes a moment. */
    private static final Supplier<Map<String, String>> BY_NAME = SingletonSupplier.of(CountryNames::byName)::obtain;

    CountryNames(AgreementFiles.FirstVersion first, MessageSource messageSource) {
        ((HierarchicalMessageSource) messageSource).setParentMessageSource(new AbstractMessageSource() {
            @Override
            protected @Nullable MessageFormat resolveCode(String key, Locale locale) {
                String code = key.startsWith(PREFIX) ? key.substring(PREFIX.length()) : "";
                return first.agreement().countries().stream()
                        .filter(country -> country.code().equals(code))
                        .findFirst()
                        .map(country -> country.nameIn(locale))
                        .or(() -> Optional.of(code).filter(CODES::contains).map(known -> nameOf(known, locale)))
                        .map(name -> new MessageFormat(name.replace("'", "’"), locale))
                        .orElse(null);
            }
        });
    }

    public static Set<String> codes() {
        return CODES;
    }

    /** Of a country that is written as its code, or by its name here or in a large neighbour's language. */
    public static Optional<String> codeOf(String written) {
        return Optional.of(written.strip().toUpperCase(Locale.ROOT))
                .filter(CODES::contains)
                .or(() -> Optional.ofNullable(BY_NAME.get().get(Folding.fold(written.strip()))));
    }

    private static String nameOf(String code, Locale language) {
        return new Locale.Builder().setRegion(code).build().getDisplayCountry(language);
    }

    private static Map<String, String> byName() {
        Map<String, String> codes = new HashMap<>();
        for (String language : List.of("fr", "ca", "en", "es", "de", "it")) {
            CODES.forEach(code -> codes.putIfAbsent(Folding.fold(nameOf(code, Locale.forLanguageTag(language))), code));
        }
        return codes;
    }
}
