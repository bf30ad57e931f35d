package org.envalira.table.container;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.envalira.table.Row;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/** Splits a long text into rows on a second thread, while the caller's makes sense of them. */
final class ReadAhead {
    /** Small enough for the rows that wait to die young. */
    private static final int WEIGHT_OF_BATCH = 32_000;

    private static final int BATCHES_AHEAD = 4;

    private final BlockingQueue<List<Row>> batches = new ArrayBlockingQueue<>(BATCHES_AHEAD);
    private volatile boolean abandoned;
    private volatile @Nullable Throwable failure;
    private List<Row> batch = new ArrayList<>();
    private int weight;

    private ReadAhead() {}

    /** As if the source had been given the reader: with the same rows, and the same failure after them. */
    static void read(Consumer<Consumer<Row>> source, Consumer<Row> reader) {
        ReadAhead ahead = new ReadAhead();
        Thread thread = new Thread(() -> ahead.produce(source), "read-ahead");
        thread.setDaemon(true);
        thread.start();
        boolean ended = false;
        try {
            for (List<Row> rows = ahead.take(); !rows.isEmpty(); rows = ahead.take()) {
                rows.forEach(reader);
            }
            ended = true;
        } finally {
            // The caller goes on to close the file, so the thread must have let go of it.
            ahead.abandoned = true;
            while (!ended) {
                ended = ahead.take().isEmpty();
            }
        }
        if (ahead.failure != null) {
            ReflectionUtils.rethrowRuntimeException(ahead.failure);
        }
    }

    /** An empty batch is the end. */
    private void produce(Consumer<Consumer<Row>> source) {
        try {
            source.accept(this::add);
        } catch (RuntimeException | Error thrown) {
            failure = thrown;
        }
        if (!batch.isEmpty()) {
            put(batch);
        }
        put(List.of());
    }

    private void add(Row row) {
        if (abandoned) {
            throw new CancellationException();
        }
        batch.add(row);
        weight += row.weight();
        if (weight > WEIGHT_OF_BATCH) {
            put(batch);
            batch = new ArrayList<>(batch.size());
            weight = 0;
        }
    }

    private void put(List<Row> rows) {
        try {
            batches.put(rows);
        } catch (InterruptedException impossible) {
            throw new IllegalStateException("Nothing else knows this thread", impossible);
        }
    }

    /** An interruption is left for the caller to see afterwards. */
    private List<Row> take() {
        boolean interrupted = false;
        while (true) {
            try {
                List<Row> rows = batches.take();
                if (interrupted) {
                    Thread.currentThread().interrupt();
                }
                return rows;
            } catch (InterruptedException later) {
                interrupted = true;
            }
        }
    }
}
