package org.envalira.account;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.envalira.testing.Answer;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Visitor;
import org.junit.jupiter.api.Test;

class AccountsIT extends Cast {
    @Test
    void theLogPageOffersOlderLinesOnlyWhileThereAreAny() {
        Visitor visitor = visitor("manager bouygues");
        handler("bouygues").report().has(201);
        int total = manager("bouygues").get("/log").expect(200).get("total").asInt();
        assertThat(visitor.get("/log?size=1&page=" + (total - 2)).text()).contains("page=" + (total - 1));
        assertThat(visitor.get("/log?size=1&page=" + (total - 1)).text()).doesNotContain("page=" + total);
    }

    @Test
    void deactivationEndsSignInsTokensAndFeedsAtOnceAndTheHistoryKeepsTheName() {
        Newcomer leaver = Newcomer.join(application, "sta", "handler");
        Caller token = application.withToken(leaver.secret("token"));
        Caller feed = new Caller(leaver.secret("feed"), Map.of());
        manager("sta")
                .post("/contacts", "name", "Leaver", "email", leaver.email(), "level", 1)
                .has(201);
        String reference = reported();
        token.step(reference, "forward").has(200);
        feed.get("").has(200);

        manager("anfr").post("/accounts/" + leaver.id() + "/deactivation").has(404);
        sta.post("/accounts/" + leaver.id() + "/deactivation").has(403);
        manager("sta").post("/accounts/" + leaver.id() + "/deactivation").has(200);

        token.get("/me").has(401);
        feed.get("").has(404);
        leaver.visitor().get("/").has(302);
        leaver.visitor().signIn(leaver.email(), Newcomer.PASSWORD).has(422);
        assertThat(sta.get("/contacts.csv").text()).doesNotContain(leaver.email());
        assertThat(sta.complaint(reference).toString()).contains("Name of " + leaver.email());
        assertThat(anfr.complaint(reference).toString()).doesNotContain(leaver.email());
    }

    @Test
    void aStatementIsPublishedOnlyOnceItsGapsAreFilled() {
        Visitor system = visitor("system");
        String word = marker();
        assertThat(system.get("/admin/privacy?language=fr").text()).contains("[base légale…]");
        system.form("/admin/privacy")
                .post("language", "fr", "text", "Base : [base légale…]")
                .has(422);
        sta.post("/installation/statements/privacy", "language", "fr", "text", word)
                .has(403);
        system.form("/admin/privacy").post("language", "fr", "text", word).has(303);

        assertThat(new Visitor(application).get("/privacy").text()).contains(word);
    }

    @Test
    void anOrganisationKeepsAManager() {
        String own = "/accounts/" + manager("free").get("/me").json().get("id").asString();

        manager("free").post(own + "/deactivation").has(409);
        assertThat(manager("free").call("PATCH", own, "role", "system").faults())
                .containsExactly("role");
    }

    @Test
    void guessingIsThrottledAlikeForKnownAndUnknownAddresses() {
        Function<String, List<Integer>> attempts = email -> IntStream.range(0, 6)
                .mapToObj(attempt ->
                        new Visitor(application).signIn(email, "wrong").status())
                .toList();
        Newcomer known = Newcomer.join(application, "sfr", "viewer");

        assertThat(attempts.apply(known.email()))
                .containsExactly(422, 422, 422, 422, 422, 409)
                .isEqualTo(attempts.apply(marker() + "@sfr.example"));
        new Visitor(application).signIn(known.email(), Newcomer.PASSWORD).has(409);
    }

    @Test
    void aNewPasswordEndsTheOtherSignIns() {
        Newcomer person = Newcomer.join(application, "sfr", "viewer");
        Visitor elsewhere = new Visitor(application);
        assertThat(elsewhere
                        .form("/sign-in")
                        .post(
                                "email",
                                person.email().toUpperCase(Locale.ROOT),
                                "password",
                                Newcomer.PASSWORD,
                                "next",
                                "//elsewhere.example")
                        .has(303)
                        .header("Location"))
                .doesNotContain("elsewhere");
        person.visitor()
                .form("/account")
                .post("do", "password", "currentPassword", Newcomer.PASSWORD, "password", "another long phrase")
                .has(303);

        elsewhere.get("/").has(302);
        person.visitor().get("/").has(200);
    }

    @Test
    void theSystemAdministratorCannotInviteItselfIntoARunningOrganisation() {
        Caller system = application.withToken("demo-system");

        system.post("/organisations/sta/first-manager", "name", "Me", "email", "me@example.org")
                .has(403);
        system.post("/accounts", "name", "Me", "email", "me@example.org", "role", "manager")
                .has(403);
        assertThat(manager("orange")
                        .post("/accounts", "name", "Me", "email", "manager@sta.example", "role", "viewer")
                        .faults())
                .containsExactly("email");
        assertThat(system.post(
                                "/organisations",
                                "code",
                                "named-operators",
                                "name",
                                "New",
                                "country",
                                "FR",
                                "networks",
                                "208-01 213-03")
                        .faults())
                .containsExactly("code", "networks");
    }

    @Test
    void pagesAreNotStoredRunNoInlineScriptAndTakeNoForeignForm() {
        Visitor visitor = visitor("handler sta");
        Answer page = visitor.get("/");

        assertThat(page.header("Cache-Control")).contains("no-store");
        assertThat(page.header("Content-Security-Policy"))
                .contains("script-src 'self';")
                .doesNotContain("unsafe");
        visitor.form("/inbox").post("_csrf", "forged").has(403);
        visitor.get("/api/v1/me").has(401);
    }

    @Test
    void theFootSaysNotCompliantUntilAnAuditIsDeclared() {
        Caller system = application.withToken("demo-system");
        Caller french = new Visitor(application).caller().with("Accept-Language", "fr");
        String declaration = "/installation/statements/accessibility";
        assertThat(french.get("/sign-in").text()).contains("Accessibilité\u00a0: non conforme");
        assertThat(french.get("/accessibility").text())
                .contains("schéma pluriannuel", "<h3>Résultats des tests</h3>", "Libre réponse 71120");

        system.post(declaration, "language", "fr", "text", "Audité.", "conformity", "partial")
                .has(200);
        assertThat(french.get("/accessibility").text())
                .contains("Accessibilité\u00a0: partiellement conforme", "Audité.")
                .doesNotContain("Aucun audit");

        system.post(declaration, "language", "fr", "text", "Écrivez-nous.", "conformity", "none")
                .has(200);
        assertThat(french.get("/accessibility").text())
                .contains("Écrivez-nous.", "Aucun audit")
                .doesNotContain("…]");
    }
}
