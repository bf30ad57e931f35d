package org.envalira.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermission;
import org.envalira.account.member.Setup;
import org.envalira.testing.RunningApplication;
import org.envalira.testing.Visitor;
import org.envalira.web.Tour;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** A real, empty installation, from its first link on. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class InstallationIT {
    private static final String PASSWORD = "col d’Envalira 2409";
    private static final RunningApplication REAL = new RunningApplication(RunningApplication.newFolder()).start();

    @AfterAll
    static void stop() {
        REAL.close();
    }

    @Test
    @Order(1)
    void theFirstLinkLeadsToTheFirstComplaint() {
        String link = REAL.bean(Setup.class).newLink().orElseThrow();
        try (Tour tour = new Tour(REAL, true)) {
            tour.go("/")
                    .sees("not set up yet")
                    .go(link)
                    .type("name", "Server team")
                    .type("email", "it@example.org")
                    .type("password", "short")
                    .press("Make the account")
                    .sees("Use from 12");
            tour.type("password", PASSWORD)
                    .press("Make the account")
                    .sees("Mail is off")
                    .press("Invite its first manager")
                    .type("name", "Spectrum desk")
                    .type("email", "desk@sta.example")
                    .press("Invite");
            String invitation = tour.sees("is invited. Mail is off").page().innerText(".secret");
            tour.go(link).sees("Not found");

            tour.go(invitation)
                    .type("password", PASSWORD)
                    .press("Make the account")
                    .sees("Getting started")
                    .press("Log a complaint");
            tour.type("title", "First")
                    .type("place", "Soldeu")
                    .tick("Degraded service")
                    .tick("GSM")
                    .type("description", "By letter")
                    .tick("has consented, by letter")
                    .press("Log the complaint");
            tour.sees("STA, on behalf of Andorra Telecom, reported")
                    .press("Details")
                    .sees("Given by letter");
            tour.go(invitation).sees("Not found").go("/members").sees("desk@sta.example");
        }
        assertThat(REAL.bean(Setup.class).newLink()).isEmpty();
    }

    @Test
    void nothingOfTheDemoExists() {
        REAL.withToken("demo-system").get("/me").has(401);
        new Visitor(REAL)
                .form("/sign-in")
                .postTo("/demo/sign-in", "as", "system")
                .has(404);
    }

    @Test
    void theDemoDoesNotOpenItNorDoesAMissingOrWrongKey() throws IOException {
        REAL.close();
        Path key = REAL.folder().resolve("keys.json");
        Path aside = Files.move(key, REAL.folder().resolve("aside"));
        byte[] database = Files.readAllBytes(REAL.folder().resolve("envalira.mv.db"));
        try {
            assertThatThrownBy(REAL::start).rootCause().hasMessageContaining("is missing");
            assertThat(key).doesNotExist();
            Files.copy(RunningApplication.common().folder().resolve("keys.json"), key);
            assertThatThrownBy(REAL::start).rootCause().hasMessageContaining("does not belong to this database");
            assertThat(REAL.folder().resolve("envalira.mv.db")).hasBinaryContent(database);
        } finally {
            Files.move(aside, key, StandardCopyOption.REPLACE_EXISTING);
        }
        assertThatThrownBy(new RunningApplication(REAL.folder(), "--spring.profiles.active=demo")::start)
                .rootCause()
                .hasMessageContaining("the demo does not open it");
        assertThat(Files.getPosixFilePermissions(key))
                .containsOnly(PosixFilePermission.OWNER_READ, PosixFilePermission.OWNER_WRITE);
        REAL.start();
    }
}
