package org.envalira.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.envalira.database.Installation;
import org.envalira.database.backup.Backups;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Json;
import org.envalira.testing.Letters;
import org.envalira.testing.Postgres;
import org.envalira.testing.RunningApplication;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class BackupIT extends Cast {
    @TempDir
    Path scratch;

    private RunningApplication emptyPlace(Path keysOf, List<String> database) throws IOException {
        Path folder = Files.createDirectories(RunningApplication.newFolder());
        Files.copy(keysOf.resolve("keys.json"), folder.resolve("keys.json"));
        return new RunningApplication(
                folder,
                Stream.concat(
                                Stream.of(
                                        "--spring.profiles.active=demo",
                                        "--spring.mail.host=127.0.0.1",
                                        "--spring.mail.port=" + RunningApplication.freePort()),
                                database.stream())
                        .toArray(String[]::new));
    }

    @Test
    void aBackupMadeUnderWritesGoesToPostgresAndBackWholeWithMailOff() throws Exception {
        backUp(application);
        String secret = marker();
        String reference = investigating(reported("description", secret + " col·lindant 😀"), "orange");
        byte[] content = secret.repeat(40_000).getBytes(UTF_8);
        String file = Caller.pathOf(telecom.upload("/complaints/" + reference + "/attachments", "plànol.txt", content))
                + "/file";
        CompletableFuture<Path> backup = CompletableFuture.supplyAsync(() -> backUp(application));
        for (int writes = 0; writes < 500 && !backup.isDone(); writes++) {
            reported();
        }
        assertThat(new String(Files.readAllBytes(backup.get()), UTF_8)).doesNotContain(secret, reference);
        Path archive = backup.get();
        for (List<String> database : List.of(Postgres.newDatabase(), List.<String>of())) {
            try (RunningApplication copy = emptyPlace(application.folder(), database)) {
                assertThat(copy.command("restore", archive.toString()).has(0)).contains("All is as it was logged");
                copy.start();
                Caller there = copy.caller("sta", "handler");
                // The session cookie of the embedded database's server means nothing to PostgreSQL's.
                new Caller(copy.address(), Map.of("Cookie", "envalira-session=AAAA0123456789ABCDEF0123456789AB"))
                        .get("/sign-in")
                        .has(200);
                assertThat(there.get(file).body()).isEqualTo(content);
                assertThat(there.complaint(reference)).isEqualTo(sta.complaint(reference));
                assertThat(there.items("/complaints?q=" + secret)).hasSize(1);
                copy.caller("sfr", "handler").report().has(201);
                assertThat(copy.bean(Installation.class).lastBackup()).isEmpty();
                assertThat(Json.fields(
                                copy.withToken("demo-system").get("/mail").json(), "on", "held", "waiting"))
                        .containsExactly("false", "true", "0");
                assertThat(copy.withToken("demo-system")
                                .post("/mail/release")
                                .json()
                                .get("on")
                                .asBoolean())
                        .isTrue();
                archive = backUp(copy);
            }
        }
    }

    private Path backUp(RunningApplication source) {
        try {
            return source.bean(Backups.class).write(scratch.resolve(marker()));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Test
    void aRestoreRefusesADamagedArchiveAnotherKeyAndATargetWithData() throws IOException {
        Path archive = backUp(application);
        byte[] whole = Files.readAllBytes(archive);
        RunningApplication target = emptyPlace(application.folder(), List.of());
        Path cut = Files.write(scratch.resolve("cut"), Arrays.copyOf(whole, whole.length - 1));
        assertThat(target.command("restore", cut.toString()).has(1)).contains("damaged or cut short");
        assertThat(target.command(
                                "restore",
                                archive.toString(),
                                "--envalira.key-file=src/test/resources/release-0.1/keys.json")
                        .has(1))
                .contains("another key file");
        assertThat(target.folder().toFile().list()).containsExactly("keys.json");
        target.command("restore", archive.toString()).has(0);
        assertThat(target.command("restore", archive.toString()).has(1)).contains("not empty");
    }

    /** Every later release must pass this with the same files. */
    @ParameterizedTest
    @CsvSource({"0.1, 0, 0", "0.2, 5, 2"})
    void theDataOfEachReleaseOpensWhole(String release, int stations, int coordinations) throws IOException {
        Path fixture = Path.of("src/test/resources/release-" + release);
        try (RunningApplication old = emptyPlace(fixture, List.of())) {
            assertThat(old.command("restore", fixture.resolve("demo.backup").toString())
                            .has(0))
                    .contains("All is as it was logged");
            Caller reader = old.start().caller("anfr", "manager");
            List<String> references = Json.column(reader.items("/complaints"), "reference");
            assertThat(references).hasSizeGreaterThan(8);
            assertThat(references.stream()
                            .map(reference -> reader.get("/complaints/" + reference + "/dossier.zip")
                                    .has(200)
                                    .words())
                            .collect(Collectors.joining()))
                    .contains("dB above the coordination threshold", "-readings.csv");
            assertThat(reader.items("/arrangements")).isNotEmpty();
            assertThat(reader.items("/agreement/revisions")).isNotEmpty();
            assertThat(List.of(
                            reader.items("/stations").size(),
                            reader.items("/coordinations").size()))
                    .containsExactly(stations, coordinations);
        }
    }

    @Test
    void release03OpensWithItsLettersItsPairingAndItsFurtherBorder() throws IOException {
        Path fixture = Path.of("src/test/resources/release-0.3");
        try (RunningApplication old = emptyPlace(fixture, List.of())) {
            assertThat(old.command("restore", fixture.resolve("demo.backup").toString())
                            .has(0))
                    .contains("All is as it was logged");
            Caller anfr = old.start().caller("anfr", "manager");
            JsonNode spanish = anfr.items("/complaints?border=FR-ES").get(0);
            assertThat(spanish.get("state").asString()).isEqualTo("remedy-reported");
            assertThat(anfr.get("/complaints/" + spanish.get("reference").asString() + "/dossier.zip")
                            .has(200)
                            .words())
                    .contains("Operador ficticio LTE 800", "The antenna was tilted.");
            assertThat(old.sql().queryForList("select id from letter", UUID.class))
                    .hasSize(2)
                    .allSatisfy(letter -> assertThat(anfr.get("/letters/" + letter + ".eml")
                                    .has(200)
                                    .text())
                            .contains("application/pdf"));
            String carried = Letters.post(anfr, "/letters", Files.readAllBytes(fixture.resolve("from-andorra.eml")))
                    .expect(200)
                    .get("reference")
                    .asString();
            assertThat(anfr.entries(carried).toString()).contains("Written in Andorra");
        }
    }

    @Test
    void theFileIsCopiedAsideBeforeAMigrationAndAnOlderReleaseThenRefusesIt() throws IOException {
        Path folder = RunningApplication.newFolder();
        new RunningApplication(folder).start().close();
        Files.writeString(scratch.resolve("V999__later.sql"), "create table later (id integer);");
        new RunningApplication(folder, "--spring.flyway.locations=classpath:db/migration,filesystem:" + scratch)
                .start()
                .close();
        assertThat(folder).isDirectoryContaining("glob:**/schema-*.zip");
        assertThat(new RunningApplication(folder).command("verify").has(1)).contains("newer release");
    }

    @Test
    void aNameThatEndsInASlashIsMadeAFolder() {
        Path folder = scratch.resolve("new-folder");

        application.command("backup", folder + "/").has(0);

        assertThat(folder).isDirectoryContaining("glob:**/envalira-*.backup");
    }
}
