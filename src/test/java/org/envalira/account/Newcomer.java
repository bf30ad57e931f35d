package org.envalira.account;

import java.net.URI;
import org.envalira.testing.Cast;
import org.envalira.testing.RunningApplication;
import org.envalira.testing.Visitor;
import tools.jackson.databind.JsonNode;

/** Someone who was invited to an organisation, has chosen a password and is signed in. */
public record Newcomer(String id, String email, Visitor visitor) {
    public static final String PASSWORD = "col d’Envalira 2409";

    public static Newcomer join(RunningApplication application, String organisation, String role) {
        String email = Cast.marker() + "@" + organisation + ".example";
        JsonNode invitation = application
                .caller(organisation, "manager")
                .post("/accounts", "name", "Name of " + email, "email", email, "role", role)
                .expect(201);
        Visitor visitor = new Visitor(application);
        visitor.form(URI.create(invitation.get("link").asString()).getPath())
                .post("password", PASSWORD)
                .has(303);
        return new Newcomer(invitation.at("/account/id").asString(), email, visitor);
    }

    /** What the account page shows once after one of its buttons. */
    String secret(String button) {
        visitor.form("/account").post("do", button, "label", "Script").has(303);
        return visitor.get("/account").text().replaceAll("(?s).*class=\"secret\">([^<]+)<.*", "$1");
    }
}
