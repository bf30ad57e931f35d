package org.envalira.input;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A list of objects in a form. The field {@code band} of the first row of {@code limits} is called {@code limits[0].band}. */
public final class Rows {
    public static final int MOST = 100;

    private Rows() {}

    /** What the rules made of a row. With any fault, it may rest on stand-ins. */
    public record Read<R>(String prefix, R value, boolean sound) {
        public void fault(Faults faults, String field, String key, Object... arguments) {
            faults.fault(prefix + field, key, arguments);
        }
    }

    public static String prefix(String list, int number) {
        return list + "[" + number + "].";
    }

    /** In rising order. */
    public static List<Integer> numbersIn(Form form, String list) {
        Pattern named = Pattern.compile(Pattern.quote(list) + "\\[(\\d{1,6})]\\..*");
        return form.typed().keySet().stream()
                .map(named::matcher)
                .filter(Matcher::matches)
                .map(name -> Integer.valueOf(name.group(1)))
                .distinct()
                .sorted()
                .toList();
    }

    /** Notes each row's faults in the form, under their whole names. A row that is all blank is no row. */
    public static <T extends Record, R> List<Read<R>> read(
            Form form, String list, Class<T> type, BiFunction<T, Faults, R> rules) {
        List<Integer> numbers = numbersIn(form, list);
        if (!form.values(list).isEmpty() || numbers.size() > MOST) {
            form.fault(list, "request.not-rows", MOST);
            return List.of();
        }
        List<Read<R>> rows = new ArrayList<>();
        for (int number : numbers) {
            String prefix = prefix(list, number);
            Form row = form.part(
                    prefix,
                    RequestRecords.fieldsOf(type).stream()
                            .map(RequestField::name)
                            .toList());
            if (row.typed().values().stream().flatMap(List::stream).anyMatch(value -> !value.isBlank())) {
                Input.Attempt<R> attempt = Input.from(row, type).attempt(rules);
                attempt.faults()
                        .forEach(fault -> form.fault(new Refusal.Fault(prefix + fault.field(), fault.message())));
                rows.add(new Read<>(prefix, attempt.result(), attempt.faults().isEmpty()));
            }
        }
        return rows;
    }
}
