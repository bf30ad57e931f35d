package org.envalira.account;

import static org.assertj.core.api.Assertions.assertThat;

import com.eatthepath.otp.TimeBasedOneTimePasswordGenerator;
import com.google.gson.JsonParser;
import com.microsoft.playwright.CDPSession;
import java.io.IOException;
import java.net.InetAddress;
import java.security.InvalidKeyException;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.crypto.spec.SecretKeySpec;
import no.nav.security.mock.oauth2.MockOAuth2Server;
import no.nav.security.mock.oauth2.token.DefaultOAuth2TokenCallback;
import org.apache.commons.codec.binary.Base32;
import org.envalira.testing.Answer;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.RunningApplication;
import org.envalira.testing.Visitor;
import org.envalira.web.Tour;
import org.junit.jupiter.api.Test;

/** Second factors, identity providers, and what an organisation's own rules do. */
class SignInIT extends Cast {
    SignInIT() {
        super(RunningApplication.ageing());
    }

    private String codeOf(String secret) throws InvalidKeyException {
        return new TimeBasedOneTimePasswordGenerator()
                .generateOneTimePasswordString(
                        new SecretKeySpec(new Base32().decode(secret), "HmacSHA1"),
                        application.bean(Clock.class).instant());
    }

    private Answer secondStep(Newcomer person, String code) {
        Visitor visitor = new Visitor(application);
        assertThat(visitor.signIn(person.email(), Newcomer.PASSWORD).header("Location"))
                .startsWith("/sign-in/code");
        visitor.get("/").has(302);
        return visitor.form("/sign-in/code").post("oneTimeCode", code);
    }

    @Test
    void aRequiredAppIsAddedFirstAndEachCodeWorksOnce() throws InvalidKeyException {
        Newcomer person = Newcomer.join(application, "free", "handler");
        manager("free").call("PATCH", "/policy", "secondFactorRequired", true).has(200);
        assertThat(person.visitor().get("/complaints.csv").has(303).header("Location"))
                .isEqualTo("/account/security");
        String secret;
        String recovery;
        try (Tour tour = new Tour(application, true)) {
            secret = tour.go("/")
                    .type("email", person.email())
                    .type("password", Newcomer.PASSWORD)
                    .press("Sign in")
                    .sees("requires a second factor")
                    .press("Add an authenticator app")
                    .page()
                    .innerText(".secret");
            tour.type("oneTimeCode", "12")
                    .press("Add an authenticator app")
                    .sees("This code is wrong", secret)
                    .type("oneTimeCode", codeOf(secret))
                    .press("Add an authenticator app")
                    .sees("recovery codes", "8 left");
            recovery = tour.page().innerText(".secret").split(" ")[0];
            tour.press("Remove").sees("Add another before").go("/").sees("Complaints");
        }
        person.visitor().get("/").has(302);
        application.jump(Duration.ofMinutes(1));
        String code = codeOf(secret);
        assertThat(Stream.of(code, code, recovery.toUpperCase(Locale.ROOT), recovery)
                        .map(typed -> secondStep(person, typed).status()))
                .containsExactly(303, 422, 303, 422);
        assertThat(IntStream.range(0, 5)
                        .map(guess -> secondStep(person, "00000" + guess).status()))
                .containsExactly(422, 422, 422, 422, 409);
    }

    @Test
    void aPasskeySignsInByItselfUntilItsAccountIsDeactivated() {
        Newcomer person = Newcomer.join(application, "sfr", "viewer");
        try (Tour tour = new Tour(application, true)) {
            CDPSession chromium = tour.page().context().newCDPSession(tour.page());
            chromium.send("WebAuthn.enable");
            chromium.send(
                    "WebAuthn.addVirtualAuthenticator",
                    JsonParser.parseString(
                                    "{options: {protocol: ctap2, transport: internal, hasResidentKey: true, hasUserVerification: true, isUserVerified: true}}")
                            .getAsJsonObject());
            tour.go("/account/security")
                    .type("email", person.email())
                    .type("password", Newcomer.PASSWORD)
                    .press("Sign in")
                    .press("Add a passkey")
                    .sees("recovery codes", "Passkey");
            tour.page().context().clearCookies();
            tour.go("/contacts").press("Sign in with a passkey").sees("Notices go to these people");
            tour.page().context().clearCookies();
            tour.go("/contacts")
                    .type("email", person.email())
                    .type("password", Newcomer.PASSWORD)
                    .press("Sign in")
                    .sees("One more step")
                    .press("Sign in with a passkey")
                    .sees("Notices go to these people");
            manager("sfr").post("/accounts/" + person.id() + "/deactivation").has(200);
            tour.go("/").press("Sign in with a passkey").sees("was not accepted");
        }
        Stream.of("", "{}", "[1]", "{\"id\":\"x\",\"rawId\":\"%%\",\"response\":{}}")
                .forEach(junk -> new Visitor(application)
                        .form("/sign-in")
                        .post("passkey", junk)
                        .has(409));
    }

    @Test
    void anIdentityProviderLetsInOnlyThoseInvitedToItsOrganisation() throws IOException {
        MockOAuth2Server provider = new MockOAuth2Server();
        provider.start(InetAddress.getLoopbackAddress(), 0);
        try {
            assertThat(setProvider("ftp://localhost").faults()).containsExactly("issuer");
            setProvider(provider.issuerUrl("orange").toString()).has(200);
            manager("orange")
                    .post("/accounts", "name", "Radio desk", "email", "desk@orange.example", "role", "handler")
                    .has(201);
            assertThat(through(provider, "one", Map.of("email", "desk@orange.example", "email_verified", false), "")
                            .status())
                    .isEqualTo(403);
            assertThat(through(provider, "one", Map.of("email", "Desk@orange.example"), "")
                            .has(303)
                            .header("Location"))
                    .isEqualTo("/contacts");
            setProvider(provider.issuerUrl("orange").toString()).has(200);
            through(provider, "another", Map.of("email", "desk@orange.example"), "")
                    .has(403);
            through(provider, "two", Map.of("email", "stranger@orange.example"), "")
                    .has(403);
            through(provider, "three", Map.of("email", "manager@anfr.example"), "")
                    .has(403);
            through(provider, "one", Map.of("email", "desk@orange.example"), "forged")
                    .has(403);
        } finally {
            provider.shutdown();
        }
    }

    private Answer setProvider(String issuer) {
        return manager("orange")
                .call("PUT", "/provider", "issuer", issuer, "clientId", "envalira", "clientSecret", marker());
    }

    private Answer through(MockOAuth2Server provider, String subject, Map<String, Object> claims, String addedToState) {
        provider.enqueueCallback(
                new DefaultOAuth2TokenCallback("orange", subject, "JWT", List.of("envalira"), claims, 3600));
        Visitor visitor = new Visitor(application);
        String there =
                visitor.get("/sign-in/provider/orange?next=/contacts").has(303).header("Location");
        assertThat(there).contains("code_challenge=", "nonce=");
        String back = new Caller(there, Map.of()).get("").has(302).header("Location");
        return visitor.get(back.substring(application.address().length()).replace("state=", "state=" + addedToState));
    }

    @Test
    void anIdleSignInEnds() {
        Visitor visitor = visitor("viewer sta");
        application.jump(Duration.ofHours(9));
        visitor.get("/").has(302);
    }
}
