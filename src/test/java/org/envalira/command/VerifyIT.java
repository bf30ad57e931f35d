package org.envalira.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.envalira.audit.Chains;
import org.envalira.complaint.ComplaintVerifier;
import org.envalira.crypto.SealedColumn;
import org.envalira.database.Installation;
import org.envalira.database.chunks.ChunkStore;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.RunningApplication;
import org.envalira.testing.Visitor;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.transaction.support.TransactionTemplate;

/** Rows are altered by SQL, as someone with the database and without the key could. */
class VerifyIT extends Cast {
    private static final RunningApplication OWN = RunningApplication.demo();

    VerifyIT() {
        super(OWN);
    }

    @AfterAll
    static void stop() {
        OWN.close();
    }

    private String faultsAfter(String reference, String statements) {
        List<String> faults = new ArrayList<>();
        application.bean(TransactionTemplate.class).executeWithoutResult(transaction -> {
            String id = "(select id from complaint where reference = @ref)";
            Stream.of(statements
                            .replace("@file", "(select max(serial) from entry where complaint_id = @id)")
                            .replace("@id", id)
                            .replace("@ref", "'" + reference + "'")
                            .split(";"))
                    .forEach(application.sql()::update);
            application.bean(Chains.class).verify(faults::add);
            application.bean(ComplaintVerifier.class).verify(faults::add);
            transaction.setRollbackOnly();
        });
        return String.join("\n", faults).replace(reference, "REF");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        update log_record set organisation = 'sfr' where chain = @ref and position = 3 | Log of REF: record 3 was changed
        update log_record set action = 'NONSENSE' where chain = @ref and position = 2 | Log of REF: record 2 was changed
        delete from log_record where chain = @ref and position = 2 | Log of REF: record 2 is missing
        delete from log_record where chain = @ref and position > 5 | Log of REF: records 6 to
        delete from log_record where chain = @ref and position > 5; update log_chain set length = 5, signature = (select signature from log_record where chain = @ref and position = 5) where name = @ref | its end was changed
        update log_record set position = position + 100 where chain = @ref and position in (4, 5); update log_record set position = 109 - position where chain = @ref and position > 100 | record 4 was changed or moved
        delete from log_record where chain = @ref; delete from log_chain where name = @ref | Log of REF: the chain was removed
        update entry set text = 'Nothing happened' where complaint_id = @id | is not what was logged
        update event set organisation = 'sfr' where complaint_id = @id and position = 1 | REF: line 2 of its history is not
        update complaint set deadline = date '2099-01-01' where id = @id | REF: its summary, state, dates or parties
        update party set organisation = 'free' where complaint_id = @id and organisation = 'orange' | REF: its summary, state, dates or parties
        insert into reader values (@file, 'orange', false) | never passed to its reader orange
        delete from reader where entry_serial = @file; delete from entry_part where entry_serial = @file; delete from entry where serial = @file | was removed
        """)
    void anAlteredRowIsNamed(String statements, String fault) {
        String reference = investigating(reported(), "orange");
        telecom.upload("/complaints/" + reference + "/attachments", "plan.txt", new byte[] {1})
                .has(201);
        assertThat(faultsAfter(reference, statements)).contains(fault);
    }

    @Test
    void aFileThatIsGoneIsNamed() {
        String reference = reported();
        telecom.upload("/complaints/" + reference + "/attachments", "plan.txt", new byte[] {1})
                .has(201);
        UUID file = application
                .sql()
                .queryForObject("select file_id from entry_part order by entry_serial desc limit 1", UUID.class);
        ChunkStore chunks = application.bean(ChunkStore.class);
        byte[] sealed = chunks.get(file, 0).orElseThrow();
        chunks.delete(file);
        String faults = faultsAfter(reference, "update installation set id = 1");
        chunks.put(file, 0, sealed);
        assertThat(faults).contains("REF: the file \"original\"", "was changed or removed");
    }

    @Test
    void theCommandIsContentUntilARowIsAlteredAndTheKeysAreThenNotRotated() {
        String reference = reported();
        assertThat(application.command("verify").has(0)).contains("All is as it was logged");
        application.sql().update("update complaint set title = 'Forged' where reference = ?", reference);
        application.close();
        assertThat(application.command("rotate-keys").has(1)).contains(reference + ": its summary", "were not rotated");
        application.start().sql().update("update complaint set title = 'Overspill' where reference = ?", reference);
    }

    @Test
    void afterARotationEverythingOpensWithTheNewKeysAndNothingWithTheOld() throws IOException {
        byte[] content = marker().repeat(50_000).getBytes(UTF_8);
        String file = Caller.pathOf(telecom.upload("/complaints/" + reported() + "/attachments", "plan.txt", content))
                + "/file";
        Caller patient = telecom.with("Idempotency-Key", marker());
        String first = patient.report().has(201).text();
        Path keys = application.folder().resolve("keys.json");
        String old = Files.readString(keys);
        application.bean(Installation.class).keyFileCopied();
        assertThat(application.bean(Installation.class).isKeyFileCopied()).isTrue();
        application.close();
        application.command("rotate-keys").has(0);
        String rotated = Files.readString(keys);
        assertThat(Pattern.compile("[\\w+/=-]{40,}")
                        .matcher(old.replaceAll("type\\.googleapis[\\w./]+", ""))
                        .results()
                        .map(MatchResult::group))
                .hasSize(3)
                .noneMatch(rotated::contains);
        Files.writeString(keys, old);
        assertThat(application.command("verify").has(1)).contains("does not belong to this database");
        Files.writeString(keys, rotated);
        application.start();
        assertThat(sta.get(file).body()).isEqualTo(content);
        assertThat(application.bean(Installation.class).isKeyFileCopied()).isFalse();
        assertThat(patient.report().text()).isEqualTo(first);
        assertThat(visitor("handler sta").get("/demo/mail").text()).contains("AD-");
        assertThat(faultsAfter("none", "update installation set id = 1")).isEmpty();
    }

    @Test
    void everyColumnOfBytesIsOneThatARotationSealsAnew() {
        assertThat(application
                        .sql()
                        .queryForList(
                                "select upper(table_name) from information_schema.columns where lower(table_schema) = 'public' and lower(data_type) in ('bytea', 'binary varying') and lower(table_name) not like 'spring%'",
                                String.class))
                .containsExactlyInAnyOrderElementsOf(Arrays.stream(SealedColumn.values())
                        .map(SealedColumn::name)
                        .toList());
    }

    @Test
    void recoveringTheSystemAdministratorLeavesEverybodyTheSignInForm() {
        assertThat(application.command("recover", "system").has(0)).contains("/setup/");
        assertThat(new Visitor(application).get("/sign-in").text())
                .contains("type=\"password\"")
                .doesNotContain("not set up yet");
    }

    @Test
    void aLockedOutOrganisationIsRecoveredOnTheServerAndSeesThat() {
        String link = application
                .command("recover", "free", "manager@free.example")
                .has(0)
                .lines()
                .reduce("", (earlier, last) -> last);
        manager("free").get("/me").has(401);
        Visitor manager = new Visitor(application);
        manager.form(URI.create(link).getPath())
                .post("password", "col d’Envalira 2409")
                .has(303);
        assertThat(manager.get("/log").text()).contains("Access recovered on the server");
        assertThat(handler("free").get("/notices").text()).contains("has invited a manager");
        assertThat(application.command("recover", "free", "manager@sta.example").has(1))
                .contains("already has an account");
    }
}
