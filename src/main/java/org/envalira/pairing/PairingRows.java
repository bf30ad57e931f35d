package org.envalira.pairing;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.envalira.crypto.Keys;
import org.envalira.crypto.SealedColumn;
import org.envalira.database.StoredJson;
import org.envalira.directory.Organisation;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The stored side of a pairing. No rights are checked here. */
@Component
@RequiredArgsConstructor
class PairingRows {
    /** What is sealed, so that neither can be read or swapped in the database. */
    record Content(PairingKeys keys, @Nullable String peerCard) {}

    /**
     * @param listsDelivered a digest of the organisations and contact lists that the peer has
     * @param fault why the last parcel was not taken: a provider's fault, or an HTTP status
     */
    record Stored(
            String administration,
            Content content,
            @Nullable String peer,
            boolean direct,
            long generation,
            @Nullable String listsDelivered,
            @Nullable Instant caughtUpAt,
            @Nullable Instant failingSince,
            @Nullable String fault) {}

    private final JdbcClient database;
    private final Keys keys;
    private final Clock clock;

    Optional<Stored> of(Organisation administration) {
        return database.sql("select * from pairing where administration = ?")
                .param(administration.code())
                .query((row, number) -> new Stored(
                        administration.code(),
                        StoredJson.read(
                                keys.unsealText(
                                        row.getBytes("content"), SealedColumn.PAIRING.purpose(administration.code())),
                                Content.class),
                        row.getString("peer"),
                        row.getBoolean("direct"),
                        row.getLong("generation"),
                        row.getString("lists_delivered"),
                        moment(row, "caught_up_at"),
                        moment(row, "failing_since"),
                        row.getString("fault")))
                .optional();
    }

    private static @Nullable Instant moment(ResultSet row, String column) throws SQLException {
        return Optional.ofNullable(row.getObject(column, OffsetDateTime.class))
                .map(OffsetDateTime::toInstant)
                .orElse(null);
    }

    /** It begins a new generation. */
    void keep(Organisation administration, Content content, @Nullable Organisation peer, boolean direct) {
        database.sql("delete from pairing where administration = ?")
                .param(administration.code())
                .update();
        database.sql(
                        "insert into pairing (administration, content, peer, direct, generation, peer_generation) values (?, ?, ?, ?, ?, 0)")
                .params(Arrays.asList(
                        administration.code(),
                        keys.sealText(StoredJson.write(content), SealedColumn.PAIRING.purpose(administration.code())),
                        peer == null ? null : peer.code(),
                        direct,
                        clock.millis()))
                .update();
    }

    void deliver(boolean direct) {
        database.sql("update pairing set direct = ?, failing_since = null, fault = null where peer is not null")
                .param(direct)
                .update();
    }

    void beginGeneration() {
        database.sql("update pairing set generation = ?, lists_delivered = null where peer is not null")
                .param(clock.millis())
                .update();
    }

    /** Whether the peer has been restored or paired anew since its last parcel. */
    boolean notePeerGeneration(long generation) {
        long before = database.sql("select peer_generation from pairing where peer is not null")
                .query(Long.class)
                .single();
        database.sql(
                        "update pairing set peer_generation = ?, lists_delivered = null where peer is not null and peer_generation < ?")
                .params(generation, generation)
                .update();
        return before != 0 && before < generation;
    }

    void listsDelivered(String digest) {
        database.sql("update pairing set lists_delivered = ? where peer is not null")
                .param(digest)
                .update();
    }

    void caughtUp() {
        database.sql("update pairing set caught_up_at = ?, failing_since = null, fault = null where peer is not null")
                .param(OffsetDateTime.now(clock))
                .update();
    }

    void failed(String fault) {
        database.sql("update pairing set failing_since = coalesce(failing_since, ?), fault = ? where peer is not null")
                .params(OffsetDateTime.now(clock), fault)
                .update();
    }
}
