package org.envalira.http.security;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.net.URLEncoder;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.account.signin.CredentialKind;
import org.envalira.account.signin.Credentials;
import org.envalira.http.Cookies;
import org.envalira.http.Redirect;
import org.envalira.http.Requests;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/** The browser's proof of a sign-in. The sign-in itself is a row in the database, so every instance knows it and it can be revoked. */
@Component
@RequiredArgsConstructor
public class SignInCookie {
    private static final String NAME = "envalira-sign-in";

    private final Cookies cookies;

    public Optional<String> secret(HttpServletRequest request) {
        return Cookies.read(request, NAME);
    }

    public void set(HttpServletResponse response, Credentials.Issued signIn) {
        cookies.set(response, NAME, signIn.secret());
        if (Requests.current().getSession(false) != null) {
            Requests.current().changeSessionId();
        }
    }

    /** Goes on to where the person was heading, by way of the second step if that is still to come. */
    public Redirect enter(HttpServletResponse response, Credentials.Issued signIn, String next) {
        set(response, signIn);
        String place = Requests.localOrHome(next);
        return Redirect.at(
                signIn.kind() == CredentialKind.HALF_SIGN_IN
                        ? "/sign-in/code?next=" + URLEncoder.encode(place, UTF_8)
                        : place);
    }

    public void clear(HttpServletResponse response) {
        cookies.set(response, NAME, "");
        cookies.set(response, LetterRecording.COOKIE, "");
    }

    /** The browser and system, by which a person recognises a sign-in in their list. */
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
