package org.envalira.account.provider;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.RequestOptions;
import com.nimbusds.jose.JWSAlgorithm;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.envalira.account.Newcomer;
import org.envalira.crypto.Keys;
import org.envalira.crypto.SealedColumn;
import org.envalira.testing.Answer;
import org.envalira.testing.Cast;
import org.envalira.testing.RunningApplication;
import org.envalira.testing.Visitor;
import org.envalira.web.Tour;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

class ProviderIT extends Cast {
    private static final String SIGN_IN = "/sign-in/provider/orange?next=/contacts";

    private final String subject = marker();
    private MockProvider provider;

    ProviderIT() {
        super(RunningApplication.ageing());
    }

    @BeforeEach
    void setAProvider() throws Exception {
        provider = MockProvider.start();
        setProvider(provider.issuer(), MockProvider.SECRET).has(200);
    }

    @AfterEach
    void removeIt() {
        manager("orange").call("DELETE", "/provider").has(204);
        provider.close();
    }

    private Answer setProvider(String issuer, String secret) {
        return manager("orange")
                .call("PUT", "/provider", "issuer", issuer, "clientId", MockProvider.CLIENT, "clientSecret", secret);
    }

    private Answer through(Visitor visitor, String path, String who) {
        return visitor.get(provider.signIn(visitor.get(path).has(303).header("Location"), who)
                .substring(application.address().length()));
    }

    private Answer signIn(String who) {
        return through(new Visitor(application), SIGN_IN, who);
    }

    /** Follows the page's button. */
    private Answer linkFrom(Visitor visitor, String page, String who) {
        return through(
                visitor,
                visitor.get(URI.create(page).getPath())
                        .has(200)
                        .text()
                        .replaceAll("(?s).*href=\"(/sign-in/provider/[^\"]+)\".*", "$1"),
                who);
    }

    private String invite(String email) {
        return manager("orange")
                .post("/accounts", "name", "Radio desk", "email", email, "role", "handler")
                .expect(201)
                .get("link")
                .asString();
    }

    private String failure() {
        return manager("orange").get("/provider").json().get("failure").asString("");
    }

    private List<String> linksMailedTo(String email) {
        return application
                .sql()
                .query(
                        "select id, content from mail where address = ?",
                        (row, number) -> application
                                .bean(Keys.class)
                                .unsealText(row.getBytes(2), SealedColumn.MAIL.purpose(row.getObject(1))),
                        email)
                .stream()
                .map(json -> JsonMapper.shared().readTree(json).get("link").asString())
                .filter(link -> link.contains("/link/"))
                .toList();
    }

    @Test
    void anInvitationLinksTheIdentityWhoseAddressMayThenChange() {
        String invitation = invite(marker() + "@orange.example");
        linkFrom(new Visitor(application), invitation, subject).has(303);
        provider.idClaims.putAll(Map.of("email", "renamed@elsewhere.example", "email_verified", false));
        setProvider(provider.issuer(), MockProvider.SECRET).has(200);

        assertThat(signIn(subject).has(303).header("Location")).isEqualTo("/contacts");
        new Visitor(application).get(URI.create(invitation).getPath()).has(404);
    }

    @Test
    void anAddressAloneOpensNoAccountHoweverItIsVouchedFor() {
        String invited = marker() + "@orange.example";
        invite(invited);
        for (String email :
                List.of(invited, Newcomer.join(application, "orange", "viewer").email(), "manager@anfr.example")) {
            provider.idClaims.putAll(Map.of("email", email, "email_verified", true));
            assertThat(signIn(subject).has(403).text()).contains("not linked");
        }
        assertThat(linksMailedTo("manager@anfr.example")).isEmpty();
    }

    @Test
    void aMailedLinkLinksWhoeverOpensItAndNotWhoeverCausedIt() {
        String email = Newcomer.join(application, "orange", "viewer").email();
        provider.idClaims.put("email", email.toUpperCase(Locale.ROOT));
        signIn("impostor").has(403);
        linkFrom(new Visitor(application), linksMailedTo(email).get(0), subject).has(303);

        signIn(subject).has(303);
        signIn("impostor").has(403);
    }

    @Test
    void aMemberWhoIsSignedInLinksAndUnlinks() {
        Visitor member = Newcomer.join(application, "orange", "viewer").visitor();
        assertThat(linkFrom(
                                member,
                                member.form("/account")
                                        .post("do", "link")
                                        .has(303)
                                        .header("Location"),
                                subject)
                        .header("Location"))
                .isEqualTo("/account");
        signIn(subject).has(303);
        member.form("/account").post("do", "unlink").has(303);
        signIn(subject).has(403);
    }

    @Test
    void anIdentityOpensOneAccountAndOnlyUnderItsIssuer() throws Exception {
        linkFrom(new Visitor(application), invite(marker() + "@orange.example"), subject)
                .has(303);
        linkFrom(new Visitor(application), invite(marker() + "@orange.example"), subject)
                .has(409);
        provider.close();
        setAProvider();
        signIn(subject).has(403);
    }

    /** As ProConnect does. */
    @ParameterizedTest
    @ValueSource(strings = {"ES256", "HS256"})
    void aProviderMayWantTheSecretInTheBodyAndSignItsUserInfo(String algorithm) {
        String email = Newcomer.join(application, "orange", "viewer").email();
        provider.algorithm = JWSAlgorithm.parse(algorithm);
        provider.secretInBody = true;
        provider.signsUserInfo = true;
        provider.userInfo.putAll(Map.of("sub", subject, "email", email));
        signIn(subject).has(403);
        linkFrom(new Visitor(application), linksMailedTo(email).get(0), subject).has(303);

        signIn(subject).has(303);
    }

    @ParameterizedTest
    @CsvSource({"aud, another-client", "iss, https://another.example", "nonce, replayed", "azp, another-client"})
    void aTokenForAnotherPurposeIsRefusedAndTheManagerSeesWhy(String claim, String value) {
        linkFrom(new Visitor(application), invite(marker() + "@orange.example"), subject)
                .has(303);
        provider.idClaims.put(claim, value);
        signIn(subject).has(403);
        assertThat(failure()).contains("ID token failed");
        provider.idClaims.remove(claim);
        signIn(subject).has(303);
        assertThat(failure()).isEmpty();
    }

    @Test
    void nobodyCanSendAColleagueToTheProviderWithTheirOwnLink() {
        String page = URI.create(invite(marker() + "@orange.example")).getPath();
        String button = new Visitor(application)
                .get(page)
                .text()
                .replaceAll("(?s).*href=\"(/sign-in/provider/[^\"]+)\".*", "$1");
        new Visitor(application).get(button).has(403);
        new Visitor(application)
                .get("/sign-in/provider/orange?link=" + page.substring("/join/".length()))
                .has(403);
    }

    @Test
    void aTokenWithoutASubjectIsRefusedWithItsCause() {
        signIn("").has(403);
        assertThat(failure()).contains("ID token failed");
    }

    @Test
    void aForgedSignatureIsRefused() {
        provider.forges = true;
        linkFrom(new Visitor(application), invite(marker() + "@orange.example"), subject)
                .has(403);
        assertThat(failure()).contains("Invalid signature");
    }

    @Test
    void anAnswerToAnotherBrowsersRequestIsRefused() {
        Visitor visitor = new Visitor(application);
        visitor.get(SIGN_IN).has(303);
        visitor.get("/sign-in/provider/orange/return?code=granted&state=forged").has(403);
        assertThat(provider.calls).doesNotContain("/token");
    }

    @Test
    void anExpiredSecretIsNamedOnTheManagersPage() {
        setProvider(provider.issuer(), "expired").has(200);
        signIn(subject).has(403);
        assertThat(visitor("manager orange").get("/policy").text())
                .contains("refused the client ID or its secret (invalid_client)");
    }

    @Test
    void anIssuerThatIsNotExactlyTheProvidersIsRefusedWithTheRightOne() {
        assertThat(setProvider(provider.issuer() + "/", "any").has(422).text())
                .contains("calls itself " + provider.issuer());
        assertThat(setProvider("ftp://localhost", "any").faults()).containsExactly("issuer");
    }

    @Test
    void signingOutEndsTheProvidersSessionToo() {
        provider.description.put("end_session_endpoint", provider.issuer() + "/end");
        String invitation = URI.create(invite(marker() + "@orange.example")).getPath();
        try (Tour tour = new Tour(application, false)) {
            String departure = tour.go(invitation).page().getAttribute("a[href^='/sign-in/provider/']", "href");
            String atProvider = tour.page()
                    .request()
                    .get(departure, RequestOptions.create().setMaxRedirects(0))
                    .headers()
                    .get("location");
            tour.go(provider.signIn(atProvider, subject))
                    .page()
                    .click("details.menu:has([action='/sign-out']) > summary");

            tour.page().click("[action='/sign-out'] button");

            tour.page().waitForURL("**/sign-in");
            tour.sees("You are signed out");
        }
        assertThat(provider.signedOut).isEqualTo(subject);
    }

    @Test
    void aProviderThatCannotSignOutIsSaidToStayOpen() {
        Visitor visitor = new Visitor(application);
        linkFrom(visitor, invite(marker() + "@orange.example"), subject).has(303);

        String next = visitor.form("/account").postTo("/sign-out").has(303).header("Location");

        assertThat(visitor.get(next).has(200).text()).contains("can still open your account");
    }
}
