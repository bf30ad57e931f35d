package org.envalira.coordination;

import java.sql.Types;
import java.time.Clock;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import lombok.RequiredArgsConstructor;
import org.envalira.crypto.Keys;
import org.envalira.crypto.SealedColumn;
import org.envalira.database.StoredJson;
import org.envalira.directory.Actor;
import org.envalira.input.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Keeps each request sealed, beside who reads it. For anybody else it does not exist. */
@Component
@RequiredArgsConstructor
class CoordinationStore {
    private static final String READABLE =
            "select c.id, c.content from coordination c join coordination_reader r on r.coordination_id = c.id where r.organisation = ?";
    private static final String LATEST_FIRST = " order by c.made_at desc, c.id";

    private final JdbcClient database;
    private final Keys keys;
    private final Clock clock;

    List<Coordination> readBy(Actor actor) {
        return list(READABLE + LATEST_FIRST, actor.code());
    }

    List<Coordination> waitingFor(Actor actor) {
        return list(READABLE + " and r.its_turn" + LATEST_FIRST, actor.code());
    }

    Coordination get(Actor actor, UUID id) {
        return list(READABLE + " and c.id = ?", actor.code(), id).stream()
                .findFirst()
                .orElseThrow(Refusal::missing);
    }

    Coordination getForChange(Actor actor, UUID id) {
        get(actor, id);
        database.sql("select id from coordination where id = ? for update")
                .param(id)
                .query(UUID.class)
                .single();
        return get(actor, id);
    }

    List<UUID> dueForReminder(LocalDate today) {
        return database.sql("select id from coordination where reminder_on <= ?")
                .param(today)
                .query((row, number) -> row.getObject(1, UUID.class))
                .list();
    }

    /** Empty if another instance has just done so, or the answer has come. */
    Optional<Coordination> postponeReminder(UUID id, LocalDate today, LocalDate next) {
        return database.sql("update coordination set reminder_on = ? where id = ? and reminder_on <= ?")
                                .params(next, id, today)
                                .update()
                        == 0
                ? Optional.empty()
                : list("select id, content from coordination where id = ?", id).stream()
                        .findFirst();
    }

    void remindOn(UUID id, @Nullable LocalDate day) {
        database.sql("update coordination set reminder_on = ? where id = ?")
                .param(1, day, Types.DATE)
                .param(2, id)
                .update();
    }

    void save(Coordination one) {
        byte[] content = keys.sealText(StoredJson.write(one), SealedColumn.COORDINATION.purpose(one.id()));
        if (database.sql("update coordination set content = ? where id = ?")
                        .params(content, one.id())
                        .update()
                == 0) {
            database.sql("insert into coordination (id, made_at, content) values (?, ?, ?)")
                    .params(one.id(), OffsetDateTime.now(clock), content)
                    .update();
        }
        database.sql("delete from coordination_reader where coordination_id = ?")
                .param(one.id())
                .update();
        one.readers()
                .forEach(reader -> database.sql(
                                "insert into coordination_reader (organisation, coordination_id, its_turn) values (?, ?, ?)")
                        .params(reader, one.id(), one.isTurnOf(reader))
                        .update());
    }

    private List<Coordination> list(String query, Object... values) {
        return database.sql(query)
                .params(values)
                .query((row, number) -> StoredJson.read(
                        keys.unsealText(
                                row.getBytes(2), SealedColumn.COORDINATION.purpose(row.getObject(1, UUID.class))),
                        Coordination.class))
                .list();
    }
}
