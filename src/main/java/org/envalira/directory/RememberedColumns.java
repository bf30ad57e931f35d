package org.envalira.directory;

import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.envalira.table.ColumnChoices;
import org.envalira.table.list.ListKind;
import org.envalira.table.list.ListUpload;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** What an organisation said that the columns of a layout mean. */
@Component
@RequiredArgsConstructor
public class RememberedColumns {
    private final JdbcClient database;
    private final TransactionTemplate transaction;

    /** Release 0.1 stored a field such as fix-age as FIX_AGE. */
    public Function<String, Map<String, Integer>> of(Organisation organisation) {
        return layout -> database
                .sql("select meaning, position from column_choice where organisation = ? and layout = ?")
                .params(organisation.code(), layout)
                .query((row, number) -> Map.entry(row.getString(1), row.getInt(2)))
                .list()
                .stream()
                .collect(Collectors.toMap(
                        choice -> choice.getKey().matches("[A-Z_]+")
                                ? choice.getKey().toLowerCase(Locale.ROOT).replace('_', '-')
                                : choice.getKey(),
                        Map.Entry::getValue));
    }

    /** For the table that the choices were last applied to. */
    public void keep(Organisation organisation, ColumnChoices choices) {
        choices.understanding()
                .ifPresent(understanding -> transaction.executeWithoutResult(status -> {
                    Map<String, Integer> kept = choices.toRemember(understanding);
                    database.sql("delete from column_choice where organisation = ? and layout = ?")
                            .params(organisation.code(), understanding.layout())
                            .update();
                    kept.forEach((field, position) -> database.sql(
                                    "insert into column_choice (organisation, layout, meaning, position) values (?, ?, ?, ?)")
                            .params(organisation.code(), understanding.layout(), field, position)
                            .update());
                }));
    }

    /** Reads a list with the columns that were chosen, now or before, and keeps that choice if asked to. */
    public <T> T reading(Organisation organisation, ListKind kind, ListUpload sent, Function<ColumnChoices, T> reader) {
        ColumnChoices choices = kind.choices(sent.columns(), of(organisation));
        T read = reader.apply(choices);
        if (sent.rememberColumns()) {
            keep(organisation, choices);
        }
        return read;
    }
}
