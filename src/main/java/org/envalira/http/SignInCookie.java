package org.envalira.http;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.envalira.account.Credentials;
import org.envalira.notice.Address;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;
import org.springframework.stereotype.Component;
import org.springframework.web.util.WebUtils;

/** The browser's proof of a sign-in. The sign-in itself is a row in the database, so every instance knows it and it can be revoked. */
@Component
public class SignInCookie {
    private static final String NAME = "envalira-sign-in";

    private final Address address;

    SignInCookie(Address address) {
        this.address = address;
    }

    public Optional<String> secret(HttpServletRequest request) {
        return Optional.ofNullable(WebUtils.getCookie(request, NAME)).map(Cookie::getValue);
    }

    public void set(HttpServletResponse response, Credentials.Issued signIn) {
        response.addHeader(
                HttpHeaders.SET_COOKIE, cookie(signIn.secret()).build().toString());
        if (Requests.current().getSession(false) != null) {
            Requests.current().changeSessionId();
        }
    }

    public void clear(HttpServletResponse response) {
        response.addHeader(HttpHeaders.SET_COOKIE, cookie("").maxAge(0).build().toString());
    }

    private ResponseCookie.ResponseCookieBuilder cookie(String value) {
        return ResponseCookie.from(NAME, value)
                .path("/")
                .httpOnly(true)
                .sameSite("Lax")
                .secure(address.isSecure());
    }

    /** By which a person recognises a sign-in in their list. */
    public static String device() {
        HttpServletRequest request = Requests.current();
        String agent = requireNonNullElse(request.getHeader(HttpHeaders.USER_AGENT), "");
        return Stream.of(
                        List.of("Edg", "Firefox", "Chrome", "Safari"),
                        List.of("Android", "iPhone", "iPad", "Windows", "Mac", "Linux"))
                .flatMap(names -> names.stream().filter(agent::contains).limit(1))
                .map(name -> name.replace("Edg", "Edge") + " · ")
                .collect(Collectors.joining("", "", request.getRemoteAddr()));
    }
}
