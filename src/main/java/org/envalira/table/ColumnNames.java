package org.envalira.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.envalira.input.Form;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.envalira.language.Folding;

/** Finds a list's columns by the names that people give them, in any case and with or without accents and units. */
public final class ColumnNames {
    private static final Pattern BRACKETS = Pattern.compile("\\([^)]*\\)|\\[[^\\]]*]");
    private static final Pattern PUNCTUATION = Pattern.compile("[^a-z0-9]");

    private final Map<String, String> fields = new HashMap<>();

    /** The names are separated by spaces, and written as {@link #key} gives them. */
    public ColumnNames field(String field, String names) {
        Arrays.stream(names.split(" ", -1)).forEach(name -> fields.put(name, field));
        return this;
    }

    public static String key(String name) {
        return PUNCTUATION
                .matcher(BRACKETS.matcher(Folding.fold(name).replace('μ', 'u')).replaceAll(""))
                .replaceAll("");
    }

    /** Each field's first column. */
    public Map<String, Integer> in(Row header) {
        Map<String, Integer> columns = new LinkedHashMap<>();
        for (int column = 0; column < header.size(); column++) {
            String field = header.get(column).length() > Form.LINE ? null : fields.get(key(header.get(column)));
            if (field != null) {
                columns.putIfAbsent(field, column);
            }
        }
        return columns;
    }

    /**
     * The rows of every sheet that has the needed columns, each as a form, so that it is checked exactly like a typed
     * one.
     */
    public List<FormRow> read(Upload upload, int mostRows, Predicate<Set<String>> enough, String otherwiseKey) {
        List<FormRow> lines = new ArrayList<>();
        Sheets.read(
                upload,
                20,
                sheet -> sheet.header(row -> enough.test(in(row).keySet()) ? in(row).size() : 0)
                        .ifPresent(header -> {
                            Map<String, Integer> columns = in(header.row());
                            header.forEachRow(row -> {
                                if (lines.size() == mostRows) {
                                    throw Refusal.tooLarge("file", "file.too-many-rows", mostRows);
                                }
                                Form form = new Form();
                                columns.forEach((field, column) -> form.with(field, row.get(column))
                                        .with(field + "Header", header.row().get(column)));
                                // Unquoted decimal commas split a value, and shift all that follow it.
                                if (row.values().stream()
                                        .skip(header.row().size())
                                        .anyMatch(cell -> !cell.isEmpty())) {
                                    form.fault("file", "file.too-many-cells");
                                }
                                lines.add(new FormRow(row.line(), form));
                            });
                        }));
        if (lines.isEmpty()) {
            throw Refusal.invalid("file", otherwiseKey);
        }
        return lines;
    }

    /** A row as a form. Beside each field, {@code <field>Header} holds its column's name, which may give a unit. */
    public record FormRow(int number, Form form) {}
}
