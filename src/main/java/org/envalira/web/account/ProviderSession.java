package org.envalira.web.account;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.net.URI;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.envalira.account.provider.ProviderSignIns;
import org.envalira.http.Cookies;
import org.springframework.stereotype.Component;

/** Remembers in the browser that it is signed in at an identity provider, so that signing out can end that too. */
@Component
@RequiredArgsConstructor
class ProviderSession {
    private static final String COOKIE = "envalira-provider";

    /** A cookie holds 4 kB. Without the token, a provider asks before it signs out. */
    private static final int LONGEST_TOKEN = 3800;

    private final ProviderSignIns signIns;
    private final Cookies cookies;

    void remember(HttpServletResponse response, String organisation, String idToken) {
        cookies.set(response, COOKIE, organisation + ":" + (idToken.length() > LONGEST_TOKEN ? "" : idToken));
    }

    boolean isOpen(HttpServletRequest request) {
        return Cookies.read(request, COOKIE).isPresent();
    }

    /** Forgets it, and gives the page that ends it, if the provider has one. */
    Optional<URI> end(HttpServletRequest request, HttpServletResponse response) {
        cookies.set(response, COOKIE, "");
        return Cookies.read(request, COOKIE)
                .map(value -> value.split(":", 2))
                .filter(parts -> parts.length == 2)
                .flatMap(parts -> signIns.signOutAddress(parts[0], parts[1]));
    }
}
