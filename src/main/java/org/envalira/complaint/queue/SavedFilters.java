package org.envalira.complaint.queue;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Versions;
import org.envalira.directory.Actor;
import org.envalira.directory.Borders;
import org.envalira.directory.Organisations;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Searches and filters that someone has given a name. They are that account's alone. */
@Service
@Transactional
@RequiredArgsConstructor
public class SavedFilters {
    private static final int MOST = 30;

    /** The query is that of the queue's address. */
    public record SavedFilter(UUID id, String name, String query) {}

    private final JdbcClient database;
    private final Organisations organisations;
    private final Borders borders;
    private final Clock clock;
    private final Versions versions;

    @Transactional(propagation = Propagation.SUPPORTS)
    public List<SavedFilter> of(Actor actor) {
        return database.sql("select id, name, query from saved_filter where account_id = ? order by name")
                .param(actor.account())
                .query((row, number) ->
                        new SavedFilter(row.getObject(1, UUID.class), row.getString(2), row.getString(3)))
                .list();
    }

    /** One of the same name is replaced. */
    public SavedFilter save(Actor actor, Input<NewFilter> input) {
        NewFilter filter = input.checked((request, faults) -> new QueueQuery(
                actor,
                request.filters(),
                organisations,
                borders,
                versions,
                word -> Optional.empty(),
                LocalDate.now(clock),
                faults));
        String name = filter.filterName();
        database.sql("delete from saved_filter where account_id = ? and name = ?")
                .params(actor.account(), name)
                .update();
        if (of(actor).size() >= MOST) {
            throw Refusal.conflict("filter.too-many", MOST);
        }
        SavedFilter saved =
                new SavedFilter(UUID.randomUUID(), name, filter.filters().asQuery());
        database.sql("insert into saved_filter (id, account_id, name, query) values (?, ?, ?, ?)")
                .params(saved.id(), actor.account(), name, saved.query())
                .update();
        return saved;
    }

    public void remove(Actor actor, UUID id) {
        if (database.sql("delete from saved_filter where id = ? and account_id = ?")
                        .params(id, actor.account())
                        .update()
                == 0) {
            throw Refusal.missing();
        }
    }
}
