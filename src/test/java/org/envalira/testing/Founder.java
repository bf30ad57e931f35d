package org.envalira.testing;

import java.net.URI;
import org.envalira.account.member.Setup;

/** Sets a real installation up through its own links, and gives tokens for the accounts that it makes. */
public final class Founder {
    public static final String PASSWORD = "col d’Envalira 2409";

    private final RunningApplication application;
    private final Caller system;

    public Founder(RunningApplication application) {
        this.application = application;
        system = enter(application.bean(Setup.class).newLink().orElseThrow());
    }

    public Caller system() {
        return system;
    }

    public Answer invite(String organisation) {
        return system.post(
                "/organisations/" + organisation + "/first-manager",
                "name",
                "Desk of " + organisation,
                "email",
                "desk@" + organisation + ".example");
    }

    public Caller manager(String organisation) {
        return enter(invite(organisation).expect(201).get("link").asString());
    }

    private Caller enter(String link) {
        Visitor visitor = new Visitor(application);
        visitor.form(URI.create(link).getPath())
                .post("name", "Server team", "email", "it@example.org", "password", PASSWORD)
                .has(303);
        visitor.form("/account").post("do", "token", "label", "Tests").has(303);
        return application.withToken(
                visitor.get("/account").text().replaceAll("(?s).*class=\"secret\">([^<]+)<.*", "$1"));
    }
}
