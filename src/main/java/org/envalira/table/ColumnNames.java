package org.envalira.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.envalira.input.Form;
import org.envalira.language.Folding;

/** Finds a list's columns by the names that people give them, in any case and with or without accents and units. */
public final class ColumnNames {
    private static final Pattern BRACKETS = Pattern.compile("\\([^)]*\\)|\\[[^\\]]*]");
    private static final Pattern PUNCTUATION = Pattern.compile("[^a-z0-9]");

    private final Map<String, String> fields = new HashMap<>();
    private final Map<String, String> lastResorts = new HashMap<>();

    /** The names are separated by spaces, and written as {@link #key} gives them. */
    public ColumnNames field(String field, String names) {
        Arrays.stream(names.split(" ", -1)).forEach(name -> fields.put(name, field));
        return this;
    }

    /** Names that count only where no column has one of the field's better names. */
    public ColumnNames orElse(String field, String names) {
        Arrays.stream(names.split(" ", -1)).forEach(name -> lastResorts.put(name, field));
        return this;
    }

    public static String key(String name) {
        return PUNCTUATION
                .matcher(BRACKETS.matcher(Folding.fold(name).replace('μ', 'u')).replaceAll(""))
                .replaceAll("");
    }

    /** Each field's first column. */
    public Map<String, Integer> in(Row header) {
        List<String> keys = header.values().stream()
                .map(name -> name.length() > Form.LINE ? "" : key(name))
                .toList();
        Map<String, Integer> columns = new LinkedHashMap<>();
        for (Map<String, String> byName : List.of(fields, lastResorts)) {
            for (int column = 0; column < keys.size(); column++) {
                String field = byName.get(keys.get(column));
                if (field != null) {
                    columns.putIfAbsent(field, column);
                }
            }
        }
        return columns;
    }
}
