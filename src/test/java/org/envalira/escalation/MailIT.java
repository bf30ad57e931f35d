package org.envalira.escalation;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMailUtil;
import jakarta.mail.internet.MimeMessage;
import java.io.StringReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import net.fortuna.ical4j.data.CalendarBuilder;
import org.envalira.account.Newcomer;
import org.envalira.mail.MailDispatcher;
import org.envalira.runtime.TrustedCertificates;
import org.envalira.testing.Answer;
import org.envalira.testing.Caller;
import org.envalira.testing.Json;
import org.envalira.testing.PrivateCertificate;
import org.envalira.testing.ScriptedServer;
import org.envalira.testing.Visitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mail.javamail.JavaMailSenderImpl;

class MailIT extends TimedCast {
    private final Caller system = application.withToken("demo-system");

    @Test
    void mailIsThreadedHasTextAndHtmlAndHoldsNothingConfidential() {
        String secret = marker();
        String reference =
                investigating(reported("title", secret, "description", secret, "place", secret), "orange", "bouygues");
        anfr.upload(
                        "/complaints/" + reference + "/attachments",
                        secret + ".txt",
                        new byte[] {1},
                        "readers",
                        List.of("sta", "orange"),
                        "text",
                        secret)
                .has(201);
        orange.step(reference, "reply", "text", secret).has(200);
        sweep();
        List<MimeMessage> mail = mailAbout(reference);

        assertThat(mail).hasSizeGreaterThan(3).allSatisfy(message -> {
            assertThat(header(message, "References")).isEqualTo("<" + reference + "@localhost>");
            assertThat(header(message, "To")).doesNotContain(",");
            assertThat(GreenMailUtil.getBody(message).replace("=\r\n", ""))
                    .contains("text/plain", "text/html", application.address())
                    .doesNotContain(secret, "Orange", "Bouygues");
        });
        assertThat(mail.stream().map(message -> header(message, "Message-ID"))).doesNotHaveDuplicates();
    }

    @Test
    void anAddressChangesOnlyByTheLinkThatIsSentToTheNewOne() throws Exception {
        Newcomer person = Newcomer.join(application, "sfr", "handler");
        String address = marker() + "@sfr.example";
        person.visitor()
                .form("/account/address")
                .post("newEmail", address, "currentPassword", "wrong")
                .has(422);
        person.visitor()
                .form("/account/address")
                .post("newEmail", address, "currentPassword", Newcomer.PASSWORD)
                .has(303);
        sweep();
        MimeMessage mail = Arrays.stream(MAIL.getReceivedMessages())
                .filter(message -> header(message, "To").contains(address))
                .findFirst()
                .orElseThrow();
        String link = GreenMailUtil.getBody(mail).replace("=\r\n", "").replaceAll("(?s).*(/address/[\\w-]+).*", "$1");
        new Visitor(application).signIn(address, Newcomer.PASSWORD).has(422);

        new Visitor(application).form(link).post().has(303);
        sweep();
        new Visitor(application).signIn(address, Newcomer.PASSWORD).has(303);
        new Visitor(application).get(link).has(404);
        assertThat(recipientsOf("a été modifiée")).anyMatch(to -> to.contains(person.email()));
    }

    @Test
    void mailWrittenDuringAnOutageIsShownAsStuckAndSentAfterIt() {
        MAIL.stop();
        String reference = reported();
        String released = investigating(reported(), "orange");
        anfr.step(released, "release-operator", "operator", "orange").has(200);
        sweep();
        Answer status = system.get("/mail");
        assertThat(status.text()).contains("level1@sta.example").doesNotContain(reference);
        assertThat(sta.items("/notices?complaint=" + reference)).hasSize(1);

        MAIL.start();
        jump(Duration.ofSeconds(11));
        sweep();
        assertThat(recipientsOf(reference)).containsExactly("level1@sta.example");
        assertThat(recipientsOf(released)).isNotEmpty().noneMatch(address -> address.contains("orange"));
        assertThat(system.get("/mail").json().get("stuck")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "550 5.1.1 no such mailbox, true",
        "554 5.7.1 relay access denied, false",
        "550 Relay not permitted, false"
    })
    void aRefusalStopsNoOtherMailAndTheManagerSeesOneThatIsAboutTheAddress(String reply, boolean bounces)
            throws Exception {
        MAIL.stop();
        try (ScriptedServer server = new ScriptedServer(MAIL_PORT, "level1@sta.example", reply, null)) {
            notified(43);
            sweep();

            assertThat(server.accepted())
                    .contains("level2@sta.example", "level3@sta.example")
                    .doesNotContain("level1@sta.example");
            assertThat(visitor("manager sta").get("/contacts").text().contains("The mail server refuses this address"))
                    .isEqualTo(bounces);
        } finally {
            MAIL.start();
        }
        jump(Duration.ofMinutes(1));
        sweep();
        assertThat(visitor("manager sta").get("/contacts").text())
                .doesNotContain("The mail server refuses this address");
    }

    @Test
    void startTlsIsUsedWhereOfferedAndOnlyWithATrustedCertificate() throws Exception {
        PrivateCertificate certificate = PrivateCertificate.get();
        Properties settings =
                application.bean(JavaMailSenderImpl.class).getSession().getProperties();
        MAIL.stop();
        try (ScriptedServer server = new ScriptedServer(MAIL_PORT, "nobody", "", certificate.server())) {
            reported();
            sweep();
            assertThat(server.accepted()).isEmpty();
            assertThat(system.get("/mail").text()).contains("envalira.trusted-certificates");
            settings.put(
                    "mail.smtp.ssl.socketFactory",
                    TrustedCertificates.with(certificate.pem().toString()).getSocketFactory());
            jump(Duration.ofSeconds(11));
            sweep();
            assertThat(server.accepted()).contains("level1@sta.example over TLS");
        } finally {
            settings.remove("mail.smtp.ssl.socketFactory");
            MAIL.start();
        }
    }

    @Test
    void mailThatMayNotBeRelayedIsGivenUpAndCanBeSentOnceThatIsMended() throws Exception {
        MAIL.stop();
        String reference = reported();
        try (ScriptedServer server =
                new ScriptedServer(MAIL_PORT, "level1@sta.example", "550 5.7.1 Unable to relay", null)) {
            sweep();
            jump(Duration.ofHours(25));
            sweep();
            assertThat(server.accepted()).doesNotContain("level1@sta.example");
            // The day that passed may have brought new reminders, which are still being tried.
            assertThat(Json.column(system.get("/mail").json().get("stuck"), "state"))
                    .contains("refused");
        } finally {
            MAIL.start();
        }
        system.post("/installation/retry").has(200);
        sweep();
        assertThat(recipientsOf(reference)).contains("level1@sta.example");
    }

    @Test
    void theChecklistAndTheInboxSayWhyMailCannotLeave() {
        jump(Duration.ofHours(25));
        sweep();
        MAIL.stop();
        long told = system.get("/notices").json().get("total").asLong();
        try {
            reported();
            reported();
            sweep();
            assertThat(visitor("system").get("/admin").text())
                    .contains("Mail cannot leave", "cannot be reached at spring.mail.host");
            assertThat(system.get("/notices").json().get("total").asLong()).isEqualTo(told + 1);
        } finally {
            MAIL.start();
        }
        jump(Duration.ofSeconds(11));
        sweep();
        assertThat(system.get("/installation").json().at("/mail/health").asString())
                .isEqualTo("working");
    }

    @Test
    void aNamedOperatorIsToldThatItsOwnAdministrationNamedIt() {
        assertThat(Json.column(orange.items("/notices?complaint=" + investigating(reported(), "orange")), "text"))
                .containsExactly("ANFR named Orange");
    }

    @Test
    void onlyTheSystemAdministratorSendsATest() {
        manager("sta").post("/mail/test", "email", "probe@example.org").has(403);
        assertThat(system.post("/mail/test", "email", "probe@example.org\nBcc: other@example.org")
                        .faults())
                .containsExactly("email");
        system.post("/mail/test", "email", "probe@example.org").has(200);
        sweep();

        assertThat(recipientsOf("A test from Envalira")).containsExactly("probe@example.org");
    }

    @Test
    void theCalendarHoldsReferencesAndDatesOnlyAndCanBeRevoked() throws Exception {
        String secret = marker();
        String reference = investigating(reported("title", secret));
        anfr.step(reference, "name-operator", "operator", "orange", "answerBy", day(3))
                .has(200);
        Caller calendar =
                new Caller(orange.post("/me/calendar").expect(201).get("link").asString(), Map.of());
        String feed = calendar.get("").has(200).text();

        assertThat(new CalendarBuilder()
                        .build(new StringReader(feed))
                        .validate()
                        .hasErrors())
                .isFalse();
        assertThat(feed)
                .contains(
                        reference,
                        "DTSTART;VALUE=DATE:" + day(42).replace("-", ""),
                        "DTSTART;VALUE=DATE:" + day(3).replace("-", ""))
                .doesNotContain(secret);
        assertThat(new Caller(
                                handler("free")
                                        .post("/me/calendar")
                                        .expect(201)
                                        .get("link")
                                        .asString(),
                                Map.of())
                        .get("")
                        .text())
                .containsPattern("BEGIN:V(EVENT|TIMEZONE)");
        orange.post("/me/calendar").has(201);
        calendar.get("").has(404);
    }

    @Test
    void aServerThatNeverAnswersStallsNoSaveAndItsMailIsSentLater() throws Exception {
        MAIL.stop();
        String reference = reported();
        try (ServerSocket silent = new ServerSocket(MAIL_PORT, 5, InetAddress.getLoopbackAddress())) {
            CompletableFuture<Void> round = CompletableFuture.runAsync(application.bean(MailDispatcher.class)::deliver);
            try (Socket held = silent.accept()) {
                sta.step(reference, "forward").has(200);
                assertThat(held.isConnected() && !round.isDone()).isTrue();
            }
            round.get();
        } finally {
            MAIL.start();
        }
        jump(Duration.ofSeconds(11));
        sweep();
        assertThat(recipientsOf(reference)).containsOnlyOnce("level1@sta.example");
    }

    @Test
    void theServerIsGivenThePassword() {
        JavaMailSenderImpl sender = application.bean(JavaMailSenderImpl.class);
        MAIL.setUser("relay@example.org", "relay", "right");
        MAIL.getUserManager().setAuthRequired(true);
        String reference = reported();
        try {
            sender.setUsername("relay");
            sender.setPassword("wrong");
            sweep();
            assertThat(system.get("/mail").text()).contains("535");
            sender.setPassword("right");
            jump(Duration.ofSeconds(11));
            sweep();
            assertThat(recipientsOf(reference)).containsExactly("level1@sta.example");
        } finally {
            sender.setUsername(null);
            sender.setPassword(null);
        }
    }
}
