package org.envalira.web.agreement;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.envalira.agreement.Band;
import org.envalira.agreement.LimitRow;
import org.envalira.agreement.revision.RevisedRows;
import org.envalira.input.Form;
import org.envalira.input.Rows;
import org.envalira.radio.Technology;
import org.envalira.web.Choice;

/** The rows of the revision's form, which its buttons add and remove without a script. */
public final class RevisionRows {
    private static final List<String> LISTS = List.of(RevisedRows.BANDS, RevisedRows.LIMITS, RevisedRows.CODE_PLANS);

    private final Form form;

    /** Carries out the button that was pressed, if it was one of the rows'. */
    RevisionRows(Form form) {
        this.form = form;
        String added = form.value("add");
        if (LISTS.contains(added)) {
            List<Integer> numbers = Rows.numbersIn(form, added);
            form.with(Rows.prefix(added, numbers.isEmpty() ? 0 : numbers.get(numbers.size() - 1) + 1), "");
        }
        if (form.value("remove").endsWith("].")) {
            form.removeAll(form.value("remove"));
        }
    }

    static boolean isPressed(Form form) {
        return form.has("add") || form.has("remove");
    }

    /** What the names of each row's fields start with. */
    public List<String> of(String list) {
        return Rows.numbersIn(form, list).stream()
                .limit(Rows.MOST)
                .map(number -> Rows.prefix(list, number))
                .toList();
    }

    public List<LimitRow.Condition> conditions() {
        return Arrays.stream(LimitRow.Condition.values())
                .filter(when -> when != LimitRow.Condition.ALWAYS)
                .toList();
    }

    public List<Technology> technologiesWithCodes() {
        return Arrays.stream(Technology.values())
                .filter(technology -> !technology.isSharedByChannel())
                .toList();
    }

    public List<Choice> duplexes() {
        return Band.DUPLEXES.stream()
                .map(duplex -> new Choice(duplex, duplex.toUpperCase(Locale.ROOT)))
                .toList();
    }
}
