package org.envalira.complaint;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import lombok.RequiredArgsConstructor;
import org.envalira.files.SealedFiles;
import org.envalira.input.Upload;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * The one way to change a complaint with files. First {@link #check}, so that nobody waits for a file to be read in vain.
 * Then {@link #write} stores the files, and only then begins the transaction, in which the caller locks and checks again.
 */
@Component
@RequiredArgsConstructor
class WritesWithFiles {
    /** Content whose files are on the disk. Only this class makes one, so no entry can name a file that is not. */
    static final class Stored {
        private final EntryContent content;
        private final Map<String, Entry.Part> parts = new HashMap<>();

        private Stored(EntryContent content, Map<Upload.Content, SealedFiles.StoredFile> files) {
            this.content = content;
            content.files().forEach((name, bytes) -> {
                SealedFiles.StoredFile file = requireNonNull(files.get(bytes));
                parts.put(name, new Entry.Part(file.id(), file.size(), file.sha256()));
            });
        }

        EntryContent content() {
            return content;
        }

        Map<String, Entry.Part> parts() {
            return parts;
        }
    }

    private final SealedFiles files;
    private final PlatformTransactionManager transactions;

    /** In a short transaction that only reads. */
    <T> T check(Supplier<T> rules) {
        TransactionTemplate reading = new TransactionTemplate(transactions);
        reading.setReadOnly(true);
        return reading.execute(transaction -> rules.get());
    }

    /** All or nothing. The change is given the contents in their order. */
    <T> T write(List<EntryContent> contents, Function<List<Stored>, T> change) {
        return files.store(
                contents.stream()
                        .flatMap(content -> content.files().values().stream())
                        .toList(),
                stored -> change.apply(contents.stream()
                        .map(content -> new Stored(content, stored))
                        .toList()));
    }
}
