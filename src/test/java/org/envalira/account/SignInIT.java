package org.envalira.account;

import static org.assertj.core.api.Assertions.assertThat;

import com.eatthepath.otp.TimeBasedOneTimePasswordGenerator;
import com.google.gson.JsonParser;
import com.microsoft.playwright.CDPSession;
import java.security.InvalidKeyException;
import java.time.Clock;
import java.time.Duration;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.crypto.spec.SecretKeySpec;
import org.apache.commons.codec.binary.Base32;
import org.envalira.account.factor.OneTimeCodes;
import org.envalira.testing.Answer;
import org.envalira.testing.Cast;
import org.envalira.testing.RunningApplication;
import org.envalira.testing.Visitor;
import org.envalira.web.Tour;
import org.junit.jupiter.api.Test;

/** Second factors, and what an organisation's own rules do. */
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
            tour.press("Make new codes")
                    .type("currentPassword", "not the password")
                    .press("Make new codes")
                    .sees("There is a problem")
                    .press("Cancel")
                    .sees("Add another before")
                    .go("/")
                    .sees("Complaints");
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
    void anIdleSignInEnds() {
        Visitor visitor = visitor("viewer sta");
        application.jump(Duration.ofHours(9));
        visitor.get("/").has(302);
    }

    @Test
    void aFactorIsRemovedOnlyWithThePassword() throws InvalidKeyException {
        Newcomer person = Newcomer.join(application, "sfr", "handler");
        Visitor visitor = person.visitor();
        String secret = OneTimeCodes.newSecret();
        visitor.form("/account/security/app")
                .post("appSecret", secret, "oneTimeCode", codeOf(secret))
                .has(303);
        String id =
                visitor.get("/account/security").text().replaceAll("(?s).*name=\"remove\" value=\"([^\"]+)\".*", "$1");

        visitor.form("/account/security").post("remove", id).has(422);
        visitor.form("/account/security").post("do", "codes").has(422);
        visitor.form("/account/security")
                .post("remove", id, "currentPassword", Newcomer.PASSWORD)
                .has(303);

        assertThat(visitor.get("/account/security").text()).doesNotContain(id);
    }
}
