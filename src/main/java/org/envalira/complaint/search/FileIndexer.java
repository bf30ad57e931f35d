package org.envalira.complaint.search;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.envalira.complaint.view.EntryKind;
import org.envalira.document.FileText;
import org.envalira.input.Upload;
import org.envalira.parsing.SearchWords;
import org.envalira.runtime.Jobs;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.task.TaskRejectedException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.TaskScheduler;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Finds the words in entries' files. That can take seconds, so it is a job, which is woken when an attachment has been stored. */
@Component
@RequiredArgsConstructor
public class FileIndexer {
    private static final int BATCH = 200;
    private static final Duration LONGEST_TURN = Duration.ofSeconds(10);

    /** A file that takes the server down is not tried for ever. */
    private static final int MOST_ATTEMPTS = 3;

    private final FileWords fileWords;
    private final SearchIndex search;
    private final List<SearchableParts> searchable;
    private final IndexSource entries;

    private final JdbcClient database;
    private final TransactionTemplate transactions;
    private final ObjectProvider<TaskScheduler> scheduler;
    private final ReentrantLock running = new ReentrantLock();
    private volatile boolean wanted;

    /** In the transaction that adds the entry. Only an attachment waits for the job. */
    public void added(SearchableFiles entry) {
        if (entry.kind() == EntryKind.ATTACHMENT) {
            database.sql("insert into unindexed_entry (entry_serial, attempts) values (?, 0)")
                    .param(entry.entrySerial())
                    .update();
            TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
                @Override
                public void afterCommit() {
                    wake();
                }
            });
        } else {
            sourceOf(entry, entry.owner()).ifPresent(text -> fileWords.index(entry, entry.owner(), text.get()));
        }
    }

    /** Not every reader of a site check reads the same cells, so its words are worked out for each. */
    public void give(SearchableFiles entry, String reader) {
        if (entry.kind() == EntryKind.SITE_CHECK) {
            sourceOf(entry, reader).ifPresent(text -> fileWords.index(entry, reader, text.get()));
        } else {
            fileWords.copyOwners(entry, reader);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The scheduler logs a failure.
    private void wake() {
        try {
            scheduler.ifAvailable(jobs -> jobs.schedule(this::run, Instant.EPOCH));
        } catch (TaskRejectedException stopping) {
            wanted = true;
        }
    }

    /** A turn is short, so that the server can stop. With work left, it asks for another. */
    @Scheduled(initialDelayString = "1s", fixedDelayString = "${envalira.sweep-every}")
    public void run() {
        wanted = true;
        if (!running.tryLock()) {
            return;
        }
        try {
            wanted = false;
            long end = System.nanoTime() + LONGEST_TURN.toNanos();
            List<Long> waiting = database.sql(
                            "select entry_serial from unindexed_entry where attempts < ? order by entry_serial desc limit ?")
                    .params(MOST_ATTEMPTS, BATCH)
                    .query((row, number) -> row.getLong(1))
                    .list();
            Iterator<Long> inTime = needingWork(waiting).stream()
                    .takeWhile(serial -> System.nanoTime() < end)
                    .iterator();
            Jobs.forEach(() -> inTime, "An entry could not be indexed", this::index);
            if (waiting.size() == BATCH || System.nanoTime() >= end) {
                wanted = true;
            }
        } finally {
            running.unlock();
        }
        if (wanted) {
            wake();
        }
    }

    /** After an upgrade every entry waits, and most need nothing. */
    private List<Long> needingWork(List<Long> serials) {
        return serials.isEmpty()
                ? serials
                : transactions.execute(transaction -> {
                    Map<Boolean, List<Long>> needs = serials.stream()
                            .collect(Collectors.partitioningBy(serial -> entries.find(serial)
                                    .filter(this::mayLackWords)
                                    .isPresent()));
                    needs.getOrDefault(false, List.of()).forEach(this::done);
                    return needs.getOrDefault(true, List.of());
                });
    }

    /** The file is read with no transaction open. Its readers are those of the moment when its words are written. */
    private void index(long serial) {
        Optional<Supplier<String>> source = transactions.execute(transaction -> {
            database.sql("update unindexed_entry set attempts = attempts + 1 where entry_serial = ?")
                    .param(serial)
                    .update();
            return entries.find(serial)
                    .flatMap(found -> sourceOf(found.files(), found.files().owner()));
        });
        String text = source.map(Supplier::get).orElse("");
        transactions.executeWithoutResult(transaction -> {
            entries.locked(serial).ifPresent(held -> {
                for (SearchableText words : List.of(held.summary(), held.text())) {
                    search.forget(words);
                    search.index(words);
                }
                SearchableFiles files = held.files();
                fileWords.forget(serial, files.readers());
                fileWords.index(files, files.owner(), text);
                files.readers().stream()
                        .filter(reader -> !reader.equals(files.owner()))
                        .forEach(reader -> give(files, reader));
            });
            done(serial);
        });
    }

    /** Release 0.1 indexed no files, and only one way of reading a text that has two. */
    private boolean mayLackWords(IndexSource.Found entry) {
        return entry.files().hasFiles()
                || SearchWords.readsTwoWays(
                        entry.text().text() + " " + entry.summary().text());
    }

    /** A site check's original is not searched: it stays with its owner, and may hold subscribers' identifiers. */
    private Optional<Supplier<String>> sourceOf(SearchableFiles entry, String reader) {
        Upload original = entry.original();
        if (original != null) {
            return Optional.of(() -> FileText.of(original));
        }
        return searchable.stream()
                .filter(source -> source.kind() == entry.kind())
                .findFirst()
                .map(source -> {
                    Map<String, Upload.Content> parts = entry.parts().apply(reader);
                    return () -> source.textOf(name -> requireNonNull(parts.get(name)));
                });
    }

    private void done(long serial) {
        database.sql("delete from unindexed_entry where entry_serial = ?")
                .param(serial)
                .update();
    }
}
