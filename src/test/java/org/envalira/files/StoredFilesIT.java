package org.envalira.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.envalira.account.signin.CredentialKind;
import org.envalira.account.signin.Credentials;
import org.envalira.complaint.NewEntries;
import org.envalira.complaint.request.NewAttachments;
import org.envalira.complaint.view.Reference;
import org.envalira.database.Snapshots;
import org.envalira.database.chunks.ChunkStore;
import org.envalira.directory.Actor;
import org.envalira.http.idempotency.IdempotentRequests;
import org.envalira.http.idempotency.ReadsFiles;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.input.RequestRecords;
import org.envalira.input.Upload;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.RunningApplication;
import org.junit.jupiter.api.Test;
import org.springframework.core.ResolvableType;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

class StoredFilesIT extends Cast {
    private final SealedFiles files = application.bean(SealedFiles.class);
    private final ChunkStore chunks = application.bean(ChunkStore.class);

    StoredFilesIT() {
        super(RunningApplication.ageing());
    }

    private UUID stored() {
        Upload.Content content = Upload.of("plan", new byte[600_000]).content();
        return files.store(List.of(content), stored -> stored.get(content).id());
    }

    @Test
    void anErasedFileIsDeleted() {
        UUID file = stored();
        files.sweep();
        assertThat(chunks.get(file, 2)).isPresent();
        application.bean(TransactionTemplate.class).executeWithoutResult(transaction -> files.erase(file));
        files.sweep();
        assertThat(chunks.get(file, 0)).isEmpty();
    }

    @Test
    void aFileWhoseEntryIsRefusedIsSwept() {
        AtomicReference<UUID> file = new AtomicReference<>();
        Upload.Content content = Upload.of("plan", new byte[10]).content();
        assertThatThrownBy(() -> files.store(List.of(content), stored -> {
                    file.set(stored.get(content).id());
                    throw Refusal.missing();
                }))
                .isInstanceOf(Refusal.class);
        files.sweep();
        assertThat(chunks.get(file.get(), 0)).isEmpty();
    }

    @Test
    void aFileThatIsStillBeingWrittenIsSweptOnlyAfterADay() {
        UUID file = UUID.randomUUID();
        application.bean(LooseFiles.class).expect(List.of(file));
        chunks.put(file, 0, new byte[] {1});
        files.sweep();
        assertThat(chunks.get(file, 0)).isPresent();
        application.jump(Duration.ofHours(25));
        files.sweep();
        assertThat(chunks.get(file, 0)).isEmpty();
    }

    @Test
    void aSnapshotKeepsItsFilesWhileTheyAreErased() {
        UUID file = stored();
        application.bean(Snapshots.class).read(() -> {
            application.sql().queryForObject("select count(*) from entry_part", Long.class);
            CompletableFuture.runAsync(() -> {
                        application
                                .bean(TransactionTemplate.class)
                                .executeWithoutResult(transaction -> files.erase(file));
                        files.sweep();
                    })
                    .join();
            assertThat(chunks.get(file, 0)).isPresent();
        });
        files.sweep();
        assertThat(chunks.get(file, 0)).isEmpty();
    }

    @Test
    void anIdempotentRequestHoldsNoConnectionWhileItsFileIsRead() {
        Actor actor = application
                .bean(Credentials.class)
                .actorOf(CredentialKind.TOKEN, "demo-andorra-telecom-handler")
                .orElseThrow();
        Reference reference = new Reference(reported());
        List<Boolean> held = new ArrayList<>();
        byte[] table = marker().getBytes(UTF_8);
        Upload watched = new Upload("plan.txt", table.length, () -> {
            held.add(TransactionSynchronizationManager.isSynchronizationActive());
            return new ByteArrayInputStream(table);
        });
        IdempotentRequests.Keyed request = new IdempotentRequests.Keyed(actor, marker(), "same", true);
        Supplier<String> attach = () -> application
                .bean(NewEntries.class)
                .attach(actor, reference, Input.from(new Form().withUploads(List.of(watched)), NewAttachments.class))
                .get(0)
                .id()
                .toString();
        IdempotentRequests requests = application.bean(IdempotentRequests.class);
        String first = requests.run(request, attach, Optional::of, answer -> answer);

        assertThat(requests.run(request, attach, Optional::of, answer -> answer))
                .isEqualTo(first);
        assertThat(held).containsExactly(false);
    }

    @Test
    void anUploadThatIsSentSeveralTimesAtOnceIsStoredOnce() throws InterruptedException {
        String reference = reported();
        Caller patient = telecom.with("Idempotency-Key", marker());
        List<String> entries = atOnce(
                4,
                () -> Caller.pathOf(
                        patient.upload("/complaints/" + reference + "/attachments", "plan.txt", new byte[2_000_000])));
        files.sweep();

        assertThat(entries).containsOnly(entries.get(0));
        assertThat(telecom.entries(reference)).hasSize(2);
        assertThat(telecom.get(entries.get(0) + "/file").body()).hasSize(2_000_000);
        assertThat(application.sql().queryForList("select file_id from file_to_erase"))
                .isEmpty();
    }

    @Test
    void everyRouteThatTakesAFileBeginsItsTransactionLate() {
        assertThat(application.routes().getHandlerMethods().values().stream()
                        .filter(route -> Arrays.stream(route.getMethodParameters())
                                .filter(parameter -> parameter.getParameterType() == Input.class)
                                .flatMap(input -> RequestRecords.fieldsOf(ResolvableType.forMethodParameter(input)
                                                .getGeneric(0)
                                                .toClass()
                                                .asSubclass(Record.class))
                                        .stream())
                                .anyMatch(field -> field.valueType() == Upload.class)))
                .isNotEmpty()
                .allMatch(route -> route.hasMethodAnnotation(ReadsFiles.class)
                        || route.hasMethodAnnotation(SkipIdempotency.class));
    }
}
