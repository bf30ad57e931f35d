package org.envalira.complaint.carried;

import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.envalira.database.StoredJson;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The rows that say what has been sent and received of each carried complaint. No rights are checked here. */
@Component
@RequiredArgsConstructor
public class Carriages {
    private static final int BATCH = 100;

    /**
     * A complaint that has changed since the peer last had it.
     *
     * @param delivered the digest of what the peer then had
     */
    public record Due(
            long complaint,
            String reference,
            long changes,
            Instant since,
            @Nullable String delivered) {}

    private final JdbcClient database;
    private final Clock clock;

    public void begin(long complaint) {
        database.sql("insert into carriage (complaint_id, ledger, changes, due_since) values (?, ?, 0, ?)")
                .params(complaint, StoredJson.write(Ledger.NEW), OffsetDateTime.now(clock))
                .update();
    }

    public Ledger ledgerOf(long complaint) {
        return StoredJson.read(
                database.sql("select ledger from carriage where complaint_id = ?")
                        .param(complaint)
                        .query(String.class)
                        .single(),
                Ledger.class);
    }

    public void keep(long complaint, Ledger ledger) {
        database.sql("update carriage set ledger = ? where complaint_id = ?")
                .params(StoredJson.write(ledger), complaint)
                .update();
    }

    /** Something has happened. Whether the peer may know of it shows when the parcel is made. */
    public void touch(long complaint) {
        database.sql(
                        "update carriage set changes = changes + 1, due_since = coalesce(due_since, ?) where complaint_id = ?")
                .params(OffsetDateTime.now(clock), complaint)
                .update();
    }

    /** The peer does not have what it was last sent. */
    public void sendAgain(long complaint) {
        touch(complaint);
        database.sql("update carriage set delivered = null, retry_at = null where complaint_id = ?")
                .param(complaint)
                .update();
    }

    public List<Long> all() {
        return database.sql(
                        "select complaint_id from carriage join complaint on id = complaint_id where carried order by 1")
                .query((row, number) -> row.getLong(1))
                .list();
    }

    /** The oldest first, without those that wait for another try. */
    public List<Due> due() {
        return due(
                "due_since is not null and (retry_at is null or retry_at <= ?) order by due_since limit " + BATCH,
                clock.instant());
    }

    public List<Due> dueBefore(Instant moment) {
        return due("due_since <= ?", moment);
    }

    private List<Due> due(String condition, Instant moment) {
        return database.sql(
                        "select complaint_id, reference, changes, due_since, delivered from carriage join complaint on id = complaint_id where carried and "
                                + condition)
                .param(moment.atOffset(ZoneOffset.UTC))
                .query((row, number) -> new Due(
                        row.getLong(1),
                        row.getString(2),
                        row.getLong(3),
                        row.getObject(4, OffsetDateTime.class).toInstant(),
                        row.getString(5)))
                .list();
    }

    /** False if it has changed again meanwhile, and so stays due. */
    public boolean delivered(Due due, String digest) {
        return database.sql(
                                "update carriage set delivered = ?, due_since = null, retry_at = null where complaint_id = ? and changes = ?")
                        .params(digest, due.complaint(), due.changes())
                        .update()
                == 1;
    }

    /** Posting goes on, but another day passes before the next letter is asked for. */
    public void wentByLetter(long complaint) {
        database.sql("update carriage set due_since = ? where complaint_id = ? and due_since is not null")
                .params(OffsetDateTime.now(clock), complaint)
                .update();
    }

    public void retryAt(Due due, Instant moment) {
        database.sql("update carriage set retry_at = ? where complaint_id = ?")
                .params(moment.atOffset(ZoneOffset.UTC), due.complaint())
                .update();
    }
}
