package org.envalira.database.chunks;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import lombok.RequiredArgsConstructor;
import org.envalira.crypto.Keys;
import org.envalira.crypto.SealedColumn;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Chunks as rows, so that all instances share them. Each call takes a connection only for a moment. */
@RequiredArgsConstructor
public final class ChunkTable implements ChunkStore {
    private final JdbcClient database;

    @Override
    public void put(UUID file, int number, byte[] sealed) {
        database.sql("insert into file_chunk (file_id, number, sealed) values (?, ?, ?)")
                .params(file, number, sealed)
                .update();
    }

    @Override
    public void force(UUID file) {
        // PostgreSQL has forced each row that it acknowledged.
    }

    @Override
    public Optional<byte[]> get(UUID file, int number) {
        return database.sql("select sealed from file_chunk where file_id = ? and number = ?")
                .params(file, number)
                .query((row, index) -> row.getBytes(1))
                .optional();
    }

    @Override
    public void delete(UUID file) {
        database.sql("delete from file_chunk where file_id = ?").param(file).update();
    }

    @Override
    public void sealAnew(Keys keys) {
        SealedColumn.FILE_CHUNK.sealAnew(database, keys);
    }

    public boolean isEmpty() {
        return database.sql("select 1 from file_chunk limit 1")
                .query()
                .listOfRows()
                .isEmpty();
    }

    List<UUID> files() {
        return database.sql("select distinct file_id from file_chunk")
                .query((row, index) -> row.getObject(1, UUID.class))
                .list();
    }

    List<Integer> numbersOf(UUID file) {
        return database.sql("select number from file_chunk where file_id = ? order by number")
                .param(file)
                .query((row, index) -> row.getInt(1))
                .list();
    }

    void clear() {
        database.sql("truncate table file_chunk").update();
    }
}
