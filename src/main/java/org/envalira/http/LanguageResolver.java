package org.envalira.http;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collections;
import java.util.Locale;
import org.envalira.directory.Actor;
import org.envalira.language.Coded;
import org.envalira.language.Language;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.LocaleResolver;

/** The language of an answer: the account's choice, else the one chosen in this browser, else the browser's own, else English. */
@Component(DispatcherServlet.LOCALE_RESOLVER_BEAN_NAME)
public class LanguageResolver implements LocaleResolver {
    public static final String COOKIE = "envalira-language";
    private static final String OF_BROWSER = LanguageResolver.class.getName();

    @Override
    public Locale resolveLocale(HttpServletRequest request) {
        return Requests.actor()
                .map(Actor::language)
                .orElseGet(() -> remembered(request))
                .locale();
    }

    /** Kept for the request, because a page asks for it once for each of its texts. */
    private static Language remembered(HttpServletRequest request) {
        if (request.getAttribute(OF_BROWSER) instanceof Language known) {
            return known;
        }
        Language language = ofBrowser(request);
        request.setAttribute(OF_BROWSER, language);
        return language;
    }

    private static Language ofBrowser(HttpServletRequest request) {
        return Cookies.read(request, COOKIE)
                .flatMap(code -> Coded.find(Language.class, code))
                .or(() -> Collections.list(request.getLocales()).stream()
                        .filter(any -> request.getHeader(HttpHeaders.ACCEPT_LANGUAGE) != null)
                        .flatMap(wanted -> Coded.find(Language.class, wanted.getLanguage()).stream())
                        .findFirst())
                .orElse(Language.EN);
    }

    @Override
    public void setLocale(HttpServletRequest request, @Nullable HttpServletResponse response, @Nullable Locale locale) {
        throw new UnsupportedOperationException("The language is chosen on the account, or by its cookie");
    }
}
