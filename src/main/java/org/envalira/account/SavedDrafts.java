package org.envalira.account;

import java.sql.Types;
import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import lombok.RequiredArgsConstructor;
import org.envalira.crypto.Digests;
import org.envalira.crypto.Keys;
import org.envalira.crypto.SealedColumn;
import org.envalira.database.StoredJson;
import org.envalira.directory.Actor;
import org.envalira.input.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.namedparam.MapSqlParameterSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Half-written forms. Each is sealed, and is its writer's alone. */
@Service
@Transactional
@RequiredArgsConstructor
public class SavedDrafts {
    public static final int KEPT_DAYS = 30;

    private static final int MOST_EACH = 100;
    private static final int MOST_CHARACTERS = 100_000;

    /** What was typed, and when. */
    public record Saved(Map<String, List<String>> typed, Instant at) {}

    private record Content(Map<String, List<String>> typed) {}

    private final JdbcClient database;
    private final Keys keys;
    private final Clock clock;

    /** The page is a path with its query. */
    @Transactional(readOnly = true)
    public Optional<Saved> find(Actor actor, String page) {
        return database.sql(
                        "select content, saved_at from draft where account_id = ? and name = ? and content is not null")
                .params(actor.account(), nameOf(actor, page))
                .query((row, number) -> new Saved(
                        StoredJson.read(keys.unsealText(row.getBytes(1), purposeOf(actor, page)), Content.class)
                                .typed(),
                        row.getObject(2, OffsetDateTime.class).toInstant()))
                .optional();
    }

    /** Those of the pages that have a draft, in their order. */
    @Transactional(readOnly = true)
    public List<String> among(Actor actor, List<String> pages) {
        Set<String> names = database.sql("select name from draft where account_id = ? and content is not null")
                .param(actor.account())
                .query(String.class)
                .set();
        return names.isEmpty()
                ? List.of()
                : pages.stream()
                        .filter(page -> names.contains(nameOf(actor, page)))
                        .toList();
    }

    /** The stamp tells one showing of the form from another. A save that arrives after its form was sent is dropped. */
    public void save(Actor actor, String page, String stamp, Map<String, List<String>> typed) {
        actor.requireHandler();
        String json = StoredJson.write(new Content(typed));
        if (json.length() > MOST_CHARACTERS) {
            throw Refusal.tooLarge("draft", "draft.too-long", MOST_CHARACTERS);
        }
        write(actor, page, stamp, keys.sealText(json, purposeOf(actor, page)));
        database.sql(
                        "select name from draft where account_id = ? and content is not null order by saved_at desc offset ? rows")
                .params(actor.account(), MOST_EACH)
                .query(String.class)
                .list()
                .forEach(oldest -> database.sql("delete from draft where account_id = ? and name = ?")
                        .params(actor.account(), oldest)
                        .update());
    }

    /** The form was sent, or thrown away. */
    public void sent(Actor actor, String page, String stamp) {
        write(actor, page, stamp, null);
    }

    private void write(Actor actor, String page, String stamp, byte @Nullable [] content) {
        database.sql("select id from account where id = ? for update")
                .param(actor.account())
                .query(UUID.class)
                .single();
        MapSqlParameterSource row = new MapSqlParameterSource(Map.of(
                        "account",
                        actor.account(),
                        "name",
                        nameOf(actor, page),
                        "stamp",
                        Digests.of(stamp),
                        "at",
                        OffsetDateTime.now(clock)))
                .addValue("content", content, Types.VARBINARY);
        database.sql(
                        "delete from draft where account_id = :account and name = :name and (content is not null or stamp <> :stamp)")
                .paramSource(row)
                .update();
        if (database.sql("select count(*) from draft where account_id = :account and name = :name")
                        .paramSource(row)
                        .query(Long.class)
                        .single()
                == 0) {
            database.sql(
                            "insert into draft (account_id, name, stamp, content, saved_at) values (:account, :name, :stamp, :content, :at)")
                    .paramSource(row)
                    .update();
        }
    }

    /** What is typed while recording a letter is another draft than one's own. */
    private static String nameOf(Actor actor, String page) {
        return Digests.of(actor.code(), page.toLowerCase(Locale.ROOT));
    }

    private static String purposeOf(Actor actor, String page) {
        return SealedColumn.DRAFT.purpose(actor.account(), nameOf(actor, page));
    }

    @EventListener
    void forget(HandlerLeft left) {
        database.sql("delete from draft where account_id = ?")
                .param(left.account())
                .update();
    }

    @Scheduled(fixedDelayString = "1h")
    public void forgetOld() {
        database.sql("delete from draft where saved_at < ?")
                .param(OffsetDateTime.now(clock).minusDays(KEPT_DAYS))
                .update();
    }
}
