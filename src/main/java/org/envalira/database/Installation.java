package org.envalira.database;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import org.envalira.crypto.Keys;
import org.envalira.runtime.CannotStart;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;

/** What a database knows of itself: its key, whether it is a demo's, and how its backups stand. */
public final class Installation {
    private static final String PROOF = "installation";
    private static final String COPY = "key file copied";

    private record Mark(boolean demo, String keyProof) {}

    private final JdbcClient database;
    private final Keys keys;
    private final boolean demo;

    public Installation(JdbcClient database, Keys keys, boolean demo) {
        this.database = database;
        this.keys = keys;
        this.demo = demo;
    }

    public JdbcClient database() {
        return database;
    }

    public static CannotStart wrongKey() {
        return new CannotStart(
                "The key file does not belong to this database. Nothing was changed.",
                "Put back the key file that was made with it, or give its place with --envalira.key-file.");
    }

    public void check() {
        database.sql("select demo, key_proof from installation")
                .query((row, number) -> new Mark(row.getBoolean(1), row.getString(2)))
                .optional()
                .ifPresent(mark -> {
                    if (!keys.hasSigned(PROOF, mark.keyProof())) {
                        throw wrongKey();
                    }
                    if (mark.demo() != demo) {
                        throw new CannotStart(
                                demo
                                        ? "This is a real installation's data, and the demo does not open it."
                                        : "This is the demo's data, and a real installation does not open it.",
                                "Choose another --envalira.data-dir.");
                    }
                });
    }

    public void mark() {
        try {
            database.sql(
                            "insert into installation (id, demo, key_proof, mail_held) select 1, ?, ?, false where not exists (select 1 from installation)")
                    .params(demo, keys.sign(PROOF))
                    .update();
        } catch (DuplicateKeyException anotherInstanceWasQuicker) {
            check();
        }
    }

    public void signAnew() {
        database.sql("update installation set key_proof = ?")
                .param(keys.sign(PROOF))
                .update();
    }

    /** Until the end of the transaction, no other instance gets past this call. */
    public void lock() {
        database.sql("select id from installation for update")
                .query(Integer.class)
                .single();
    }

    /** True from a restore until someone says that this copy is the real one. */
    public boolean isMailHeld() {
        return database.sql("select mail_held from installation")
                .query(Boolean.class)
                .single();
    }

    public void releaseMail() {
        database.sql("update installation set mail_held = false").update();
    }

    /** True for one caller in a period, whichever instance it is in. */
    public boolean claimBackup(OffsetDateTime periodStart, OffsetDateTime now) {
        return database.sql(
                                "update installation set backup_tried_at = ? where backup_tried_at is null or backup_tried_at < ?")
                        .params(now, periodStart)
                        .update()
                == 1;
    }

    /** The next sweep then makes a backup that is due, without waiting out the hour. */
    public void releaseBackupClaim() {
        database.sql("update installation set backup_tried_at = ? where backup_tried_at is not null")
                .param(Instant.EPOCH.atOffset(ZoneOffset.UTC))
                .update();
    }

    /** False while all backups were made by command. */
    public boolean hasTriedNightlyBackup() {
        return database.sql("select backup_tried_at is not null from installation")
                .query(Boolean.class)
                .single();
    }

    /** How backups and mail fared where an archive was made says nothing of the place it is restored to. */
    public void forgetJobs() {
        database.sql(
                        "update installation set backed_up_at = null, backup_tried_at = null, backup_fault = null, backup_failed_at = null, mail_sent_at = null, mail_fault = null, mail_failed_at = null")
                .update();
    }

    /** Whether somebody has said that they copied the key file, as it is now. */
    public boolean isKeyFileCopied() {
        return database.sql("select key_copy_proof from installation where key_copy_proof is not null")
                .query(String.class)
                .optional()
                .filter(proof -> keys.hasSigned(COPY, proof))
                .isPresent();
    }

    public void keyFileCopied() {
        database.sql("update installation set key_copy_proof = ?")
                .param(keys.sign(COPY))
                .update();
    }

    public void backedUp(OffsetDateTime at) {
        database.sql("update installation set backed_up_at = ?").param(at).update();
    }

    public Optional<Instant> lastBackup() {
        return database.sql("select backed_up_at from installation where backed_up_at is not null")
                .query(OffsetDateTime.class)
                .optional()
                .map(OffsetDateTime::toInstant);
    }
}
