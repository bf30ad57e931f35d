package org.envalira.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.JarProcess;
import org.envalira.testing.Json;
import org.envalira.testing.Needs;
import org.envalira.testing.Postgres;
import org.envalira.testing.RunningApplication;
import org.envalira.testing.Visitor;
import org.junit.jupiter.api.Test;

/** The built jar, in processes of its own. */
class ProcessesIT {
    private static final String TOKEN = "--envalira.metrics-token=0123456789abcdef";

    private static void await(String what, BooleanSupplier condition) throws InterruptedException {
        for (int tries = 0; tries < 300 && !condition.getAsBoolean(); tries++) {
            Thread.sleep(200);
        }
        assertThat(condition.getAsBoolean()).as(what).isTrue();
    }

    @Test
    void twoInstancesShareSignInsAndSendEachRungOnceThoughOneIsKilled() throws Exception {
        GreenMail mail =
                new GreenMail(new ServerSetup(RunningApplication.freePort(), "127.0.0.1", ServerSetup.PROTOCOL_SMTP));
        mail.start();
        Path folder = RunningApplication.newFolder();
        List<String> database = Postgres.newDatabase();
        String[] settings = Stream.concat(
                        database.stream(),
                        Stream.of(
                                "--envalira.sweep-every=100ms",
                                "--spring.mail.host=127.0.0.1",
                                "--spring.mail.port=" + mail.getSmtp().getPort()))
                .toArray(String[]::new);
        try (JarProcess one = new JarProcess(folder, settings).start();
                JarProcess two = new JarProcess(folder, settings).start()) {
            Visitor browser = new Visitor(one.address()).as("handler sta");
            browser.form("/account").post("do", "token", "label", "Script").has(303);
            assertThat(browser.at(two.address()).get("/account").has(200).text())
                    .contains("Copy this token now");
            AtomicInteger turn = new AtomicInteger();
            String notified =
                    LocalDate.now(ZoneId.of("Europe/Paris")).minusDays(22).toString();
            List<String> references = Cast.atOnce(
                    30,
                    () -> (turn.incrementAndGet() % 2 == 0 ? one : two)
                            .handler("sta")
                            .report("complainant", "andorra-telecom", "notifiedOn", notified)
                            .expect(201)
                            .get("reference")
                            .asString());
            one.close();
            assertThat(references).doesNotHaveDuplicates();
            Caller sta = two.handler("sta");
            Function<String, Long> rungs =
                    reference -> Json.column(sta.items("/notices?complaint=" + reference), "kind").stream()
                            .filter("escalation"::equals)
                            .count();
            await("every rung is sent", () -> references.stream().allMatch(reference -> rungs.apply(reference) > 0));
            assertThat(references.stream().map(rungs)).containsOnly(1L);
            assertThat(two.commandFromHere("rotate-keys").has(1)).contains("Another Envalira is running");
            aLostConnectionMendsItself(sta, database.get(0).replaceAll(".*/", ""));
            two.commandFromHere("verify").has(0);
        } finally {
            mail.stop();
        }
    }

    private static void aLostConnectionMendsItself(Caller caller, String database) throws InterruptedException {
        Postgres.execute("alter database " + database + " allow_connections false");
        Postgres.execute("select pg_terminate_backend(pid) from pg_stat_activity where datname = '" + database + "'");
        assertThat(caller.get("/complaints").expect(503).get("detail").asString())
                .contains("cannot be reached");
        Postgres.execute("alter database " + database + " allow_connections true");
        await("it answers again", () -> caller.get("/complaints").status() == 200);
    }

    @Test
    void commandsRunBesideTheEmbeddedServerAndAFullDiskDamagesNothing() throws Exception {
        Path folder = RunningApplication.newFolder();
        try (JarProcess server = new JarProcess(folder, TOKEN).start()) {
            assertThat(server.command().has(1)).contains("Another Envalira is running");
            assertThat(server.command("--version").has(0)).matches("Envalira \\d.*\\s*");
            server.command("backup", folder.toString()).has(0);
            assertThat(new Caller(server.address(), Map.of("Authorization", "Bearer " + TOKEN.split("=")[1]))
                            .get("/actuator/prometheus")
                            .has(200)
                            .text())
                    .containsPattern("envalira_last_backup_seconds [1-9]")
                    .contains("envalira_last_sweep", "envalira_mail_waiting");
            Caller telecom = server.handler("andorra-telecom");
            List<String> acknowledged = new ArrayList<>();
            for (int round = 0; round < 5; round++) {
                acknowledged.add(telecom.report().expect(201).get("reference").asString());
                limitFiles(server, "10000");
                assertThat(telecom.report().expect(503).get("detail").asString())
                        .contains("disk is full");
                Thread.sleep(500L * round);
                limitFiles(server, "unlimited");
                await("it saves again", () -> telecom.report().status() == 201);
            }
            assertThat(acknowledged)
                    .allSatisfy(
                            reference -> assertThat(telecom.entries(reference)).hasSize(1));
            server.stop();
            server.commandFromHere("verify").has(0);
        }
    }

    /** To the process, a limit on its files' size is a disk without room. */
    private static void limitFiles(JarProcess server, String bytes) throws IOException, InterruptedException {
        assertThat(new ProcessBuilder(
                                Needs.program("prlimit").toString(),
                                "--pid",
                                String.valueOf(server.pid()),
                                "--fsize=" + bytes + ":")
                        .start()
                        .waitFor())
                .isZero();
    }
}
