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
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.crypto.spec.SecretKeySpec;
import no.nav.security.mock.oauth2.MockOAuth2Server;
import no.nav.security.mock.oauth2.token.DefaultOAuth2TokenCallback;
import org.apache.commons.codec.binary.Base32;
import org.envalira.complaint.Retention;
import org.envalira.escalation.Sweep;
import org.envalira.testing.Answer;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Json;
import org.envalira.testing.RunningApplication;
import org.envalira.testing.Visitor;
import org.envalira.web.Tour;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Second factors, identity providers, and what an organisation's own rules do. */
class SignInTest extends Cast {
    private static final RunningApplication OWN = RunningApplication.demo();

    SignInTest() {
        super(OWN);
    }

    @AfterAll
    static void stop() {
        OWN.close();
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
            assertThat(manager("orange")
                            .call(
                                    "PUT",
                                    "/provider",
                                    "issuer",
                                    "ftp://localhost",
                                    "clientId",
                                    "envalira",
                                    "clientSecret",
                                    "s")
                            .faults())
                    .containsExactly("issuer");
            manager("orange")
                    .call(
                            "PUT",
                            "/provider",
                            "issuer",
                            provider.issuerUrl("orange").toString(),
                            "clientId",
                            "envalira",
                            "clientSecret",
                            marker())
                    .has(200);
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
            manager("orange")
                    .call(
                            "PUT",
                            "/provider",
                            "issuer",
                            provider.issuerUrl("orange").toString(),
                            "clientId",
                            "envalira",
                            "clientSecret",
                            marker())
                    .has(200);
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

    @Test
    void entriesAreErasedAfterTheirNoticeAndTheFiguresAndTheLogStay() {
        String secret = marker();
        String reference = investigating(reported("description", secret));
        String file =
                Caller.pathOf(telecom.upload("/complaints/" + reference + "/attachments", "plan.txt", new byte[] {1}));
        String french = anfr.note(reference, "Kept by France", "sta");
        telecom.step(reference, "withdraw", "text", "Over").has(200);
        String period = "/reports?notifiedFrom=" + day(0) + "&notifiedUntil=" + day(0);
        JsonNode figures = sta.get(period).json().get("all");
        manager("andorra-telecom")
                .call("PATCH", "/policy", "retentionMonths", 3)
                .has(403);
        application.jump(Duration.ofDays(200));
        manager("sta").call("PATCH", "/policy", "retentionMonths", 3).has(200);
        Retention retention = application.bean(Retention.class);
        retention.run();
        application.jump(Duration.ofDays(28));
        retention.run();
        assertThat(visitor("viewer anfr").get("/complaints/" + reference).text())
                .contains("will be erased on", secret);
        assertThat(Json.column(telecom.items("/notices?complaint=" + reference), "kind"))
                .containsOnlyOnce("erasure");
        application
                .sql()
                .update(
                        "update erasure set due_on = date '2020-01-01' where complaint_id = (select id from complaint where reference = ?)",
                        reference);
        application.sql().update("update organisation set retention_months = 120 where code = 'sta'");
        retention.run();
        assertThat(whoReads(file))
                .as("an announcement does not outlast its period")
                .isNotEmpty();
        manager("sta").call("PATCH", "/policy", "retentionMonths", 3).has(200);
        retention.run();
        int chunks = application.sql().queryForObject("select count(*) from file_chunk", Integer.class);
        application.jump(Duration.ofDays(31));
        retention.run();
        assertThat(whoReads(file)).isEmpty();
        assertThat(whoReads(french)).containsExactly("sta", "anfr");
        assertThat(application.sql().queryForObject("select count(*) from file_chunk", Integer.class))
                .isLessThan(chunks);
        assertThat(application
                        .sql()
                        .queryForObject("select count(*) from search_word where word = ?", Integer.class, secret))
                .isZero();
        assertThat(sta.get(period).json().get("all")).isEqualTo(figures);
        assertThat(manager("andorra-telecom").get("/log.csv").text()).contains("Entry erased," + ",,," + reference);
        application.command("verify").has(0);
    }

    @Test
    void aPersonWhoHasLeftIsErasedFromTheHistoryTheListsAndTheLadder() {
        Newcomer leaver = Newcomer.join(application, "sta", "handler");
        manager("sta")
                .post("/contacts", "name", "Desk of " + leaver.email(), "email", leaver.email(), "level", 1)
                .has(201);
        manager("sta").post("/contact-lists").has(201);
        String reference = notified(22);
        application.withToken(leaver.secret("token")).step(reference, "forward").has(200);
        application.bean(Sweep.class).run();
        Supplier<String> everywhere =
                () -> visitor("manager sta").get("/complaints/" + reference).text()
                        + manager("sta").get("/log.csv").text()
                        + anfr.get("/contact-lists").text()
                        + anfr.get("/contacts.vcf").text();
        manager("sta").post("/accounts/" + leaver.id() + "/erasure").has(409);
        manager("sta").post("/accounts/" + leaver.id() + "/deactivation").has(200);
        assertThat(everywhere.get()).contains("Name of " + leaver.email(), "Desk of " + leaver.email());
        manager("sta").post("/accounts/" + leaver.id() + "/erasure").has(200);
        assertThat(everywhere.get()).doesNotContain(leaver.email());
    }
}
