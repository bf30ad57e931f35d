package org.envalira.complaint.register;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.envalira.input.Form;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.envalira.parsing.WrittenDate;
import org.envalira.table.ColumnChoices;
import org.envalira.table.ColumnNames;
import org.envalira.table.Guess;
import org.envalira.table.Row;
import org.envalira.table.Unread;
import org.envalira.table.guess.ColumnValues;
import org.envalira.table.guess.Guesses;
import org.envalira.table.list.KeptRows;
import org.envalira.table.list.ListFile;
import org.envalira.table.list.ListKind;
import org.envalira.table.list.ListRow;
import org.envalira.table.list.ListTable;

/** The table of a register. */
public record RegisterFile(ColumnChoices.Understanding columns, List<ListRow> rows, Unread unread) {
    private static final ColumnNames NAMES = new ColumnNames()
            .field(
                    "oldReference",
                    "reference ref oldreference anciennereference referenciaantiga id no n numero number num dossier ndedossier ndossier numerodedossier referencia expedient")
            .field(
                    "complainant",
                    "complainant plaignant operateurplaignant reclamant denunciant victim victime operadorafectat")
            .field("country", "country border neighbour pays frontiere paysvoisin paysconcerne pais frontera paisvei")
            .field("title", "title subject titre objet intitule titol assumpte")
            .field("place", "place location lieu commune localisation lloc parroquia ubicacio")
            .field("technology", "technology tech technologie techno tecnologia")
            .field("band", "band bande banda")
            .field("harm", "harm prejudice nature perjudici tipus")
            .field(
                    "notifiedOn",
                    "notifiedon notified date datedenotification notifiele notifieele datedesignalement recule data datadenotificacio notificatel notificadael")
            .field("state", "state status etat statut estat")
            .field(
                    "endedOn",
                    "endedon ended fin cloture closedon resolvedon enddate datedecloture datedefin datederesolution cloturele termineele datadetancament datadefi datadefinalitzacio dataderesolucio")
            .field("outcome", "outcome issue motif motifduclassement resultat motiu")
            .field(
                    "operator",
                    "operator namedoperator interferer operateur operateurdesigne brouilleur operador operadordesignat");

    public static final ListKind KIND = new ListKind(
            "register",
            20,
            List.of(
                    "oldReference",
                    "complainant",
                    "country",
                    "title",
                    "place",
                    "technology",
                    "band",
                    "harm",
                    "notifiedOn",
                    "state",
                    "endedOn",
                    "outcome",
                    "operator"),
            NAMES::in,
            fields -> true);

    private static final int MOST_ROWS = 5000;
    private static final int MOST_SHEETS = 4;
    private static final int FIRST_ROWS = 20;
    private static final int FEWEST_COLUMNS = 3;

    /** Of a workbook, the sheet whose header names most fields. */
    public static RegisterFile read(Upload upload, Predicate<String> isOperator, ColumnChoices choices) {
        KeptRows kept = new KeptRows(MOST_SHEETS * MOST_ROWS);
        ListFile file = ListFile.read(
                upload, KIND, (guesses, columns) -> guess(guesses, columns, isOperator), choices, kept::add);
        Map<ListTable, List<ListRow>> sheets = kept.all().stream()
                .filter(row -> row.table().names().size() >= FEWEST_COLUMNS)
                .collect(Collectors.groupingBy(ListRow::table, LinkedHashMap::new, Collectors.toList()));
        ListTable best = sheets.keySet().stream()
                .max(Comparator.comparingInt(RegisterFile::named))
                .orElseThrow(() -> Refusal.invalid("file", "register.no-table"));
        if (named(best) >= FEWEST_COLUMNS
                && sheets.keySet().stream()
                                .filter(sheet -> named(sheet) == named(best))
                                .count()
                        > 1) {
            throw Refusal.invalid("file", "register.several-sheets");
        }
        List<ListRow> rows = requireNonNull(sheets.get(best));
        if (rows.size() > MOST_ROWS) {
            throw Refusal.tooLarge("file", "file.too-many-rows", MOST_ROWS);
        }
        if (showsMonthFirst(rows)) {
            best.putsMonthFirst();
        }
        choices.insistOn(best.understanding());
        return new RegisterFile(best.understanding(), rows, file.unread(best::equals));
    }

    /** A register has the complainant before the accused, and the day of the notice before that of the end. */
    private static void guess(Guesses guesses, Map<String, Integer> columns, Predicate<String> isOperator) {
        if (!columns.containsKey("complainant")) {
            guesses.unexplained()
                    .filter(values -> values.texts().stream()
                                            .limit(FIRST_ROWS)
                                            .filter(isOperator)
                                            .count()
                                    * 2
                            > Math.min(FIRST_ROWS, values.texts().size()))
                    .findFirst()
                    .ifPresent(values ->
                            columns.put("complainant", guesses.make("complainant", values, Guess.Clue.WORDS)));
        }
        Predicate<ColumnValues> days =
                values -> values.mostTexts(text -> WrittenDate.parse(text).isPresent());
        if (!columns.containsKey("notifiedOn")) {
            guesses.unexplained()
                    .filter(days)
                    .findFirst()
                    .ifPresent(
                            values -> columns.put("notifiedOn", guesses.make("notifiedOn", values, Guess.Clue.DAYS)));
        }
        // A second date may be that of a reminder, and taking it for the end would close complaints that are open.
        if (!columns.containsKey("endedOn")) {
            guesses.unexplained().filter(days).forEach(values -> guesses.suspect("endedOn", values));
        }
    }

    /** Whether some date can only have its month first, and none only its day. */
    private static boolean showsMonthFirst(List<ListRow> rows) {
        List<WrittenDate> dates = rows.stream()
                .flatMap(row -> Stream.of(row.get("notifiedOn"), row.get("endedOn")))
                .flatMap(cell -> WrittenDate.parse(cell).stream())
                .filter(WrittenDate::open)
                .toList();
        return dates.stream().anyMatch(date -> date.month() > 12)
                && dates.stream().noneMatch(date -> date.day() > 12);
    }

    private static int named(ListTable table) {
        return NAMES.in(new Row(0, table.names())).size();
    }

    /** Its description is every cell under its heading, so that none is lost. */
    static Form asForm(ListRow row) {
        List<String> names = row.table().names();
        List<String> cells = row.row().values();
        return row.asForm()
                .with(
                        "description",
                        IntStream.range(0, cells.size())
                                .filter(column -> !cells.get(column).isEmpty())
                                .mapToObj(column ->
                                        (column < names.size() ? names.get(column) + ": " : "") + cells.get(column))
                                .collect(Collectors.joining("\n")));
    }
}
