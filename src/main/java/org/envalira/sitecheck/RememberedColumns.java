package org.envalira.sitecheck;

import java.util.Map;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.envalira.directory.Actor;
import org.envalira.sitecheck.format.ColumnChoices;
import org.envalira.sitecheck.format.Meaning;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** What an organisation said that the columns of a layout mean. */
@Component
@RequiredArgsConstructor
class RememberedColumns {
    private final JdbcClient database;

    Map<Meaning, Integer> of(Actor actor, String layout) {
        return database
                .sql("select meaning, position from column_choice where organisation = ? and layout = ?")
                .params(actor.code(), layout)
                .query((row, number) -> Map.entry(Meaning.valueOf(row.getString(1)), row.getInt(2)))
                .list()
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    @Transactional
    void keep(Actor actor, ColumnChoices.Understanding understanding) {
        database.sql("delete from column_choice where organisation = ? and layout = ?")
                .params(actor.code(), understanding.layout())
                .update();
        understanding
                .chosen()
                .forEach((meaning, position) -> database.sql(
                                "insert into column_choice (organisation, layout, meaning, position) values (?, ?, ?, ?)")
                        .params(actor.code(), understanding.layout(), meaning.name(), position)
                        .update());
    }
}
