package org.envalira.complaint.register;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.envalira.complaint.request.RegisterUpload;
import org.envalira.crypto.Digests;
import org.envalira.input.Form;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.envalira.table.ColumnNames;
import org.envalira.table.Row;
import org.envalira.table.Sheets;

/**
 * The table of a register.
 *
 * @param columns by field, as recognised from the header or chosen in the form
 */
public record RegisterFile(List<String> header, Map<String, Integer> columns, List<Row> rows) {
    public static final List<String> FIELDS = List.of(
            "oldReference",
            "complainant",
            "title",
            "place",
            "technology",
            "band",
            "harm",
            "notifiedOn",
            "state",
            "endedOn",
            "outcome",
            "operator");
    private static final int MOST_ROWS = 5000;
    private static final int MOST_MEGABYTES = 20;
    private static final ColumnNames NAMES = new ColumnNames()
            .field(
                    "oldReference",
                    "reference ref oldreference anciennereference referenciaantiga id no n numero number num dossier ndedossier ndossier numerodedossier referencia expedient")
            .field(
                    "complainant",
                    "complainant plaignant operateurplaignant reclamant denunciant victim victime operadorafectat")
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
                    "endedon ended closedon resolvedon enddate datedecloture datedefin datederesolution cloturele termineele datadetancament datadefi datadefinalitzacio dataderesolucio")
            .field("outcome", "outcome issue motif motifduclassement resultat motiu")
            .field(
                    "operator",
                    "operator namedoperator interferer operateur operateurdesigne brouilleur operador operadordesignat");

    /** Of a workbook, the sheet whose header names most fields. */
    public static RegisterFile read(RegisterUpload sent) {
        Upload upload = sent.file();
        Form form = sent.columns();
        List<RegisterFile> sheets = new ArrayList<>();
        Sheets.read(
                upload,
                MOST_MEGABYTES,
                sheet -> sheet.header(RegisterFile::score).ifPresent(header -> {
                    List<Row> rows = new ArrayList<>();
                    header.forEachRow(row -> {
                        if (rows.size() == MOST_ROWS) {
                            throw Refusal.tooLarge("file", "file.too-many-rows", MOST_ROWS);
                        }
                        rows.add(new Row(row.line(), row.values()));
                    });
                    sheets.add(new RegisterFile(header.row().values(), NAMES.in(header.row()), rows));
                }));
        RegisterFile best = sheets.stream()
                .filter(sheet -> !sheet.rows.isEmpty())
                .max(Comparator.comparingInt(sheet -> sheet.columns.size()))
                .orElseThrow(() -> Refusal.invalid("file", "register.no-table"));
        if (sheets.stream()
                        .filter(sheet -> !sheet.rows.isEmpty()
                                && sheet.columns.size() > 2
                                && sheet.columns.size() == best.columns.size())
                        .count()
                > 1) {
            throw Refusal.invalid("file", "register.several-sheets");
        }
        // Columns that were chosen for another file do not hold for this one.
        if (form.value("layout").isEmpty() || form.value("layout").equals(layoutOf(best.header))) {
            FIELDS.forEach(field -> Optional.ofNullable(form.whole("column." + field, -1, best.header.size() - 1))
                    .ifPresent(chosen -> best.columns.put(field, chosen)));
        }
        form.check();
        return best;
    }

    public static String layoutOf(List<String> header) {
        return Digests.of(header.toArray());
    }

    /** A header that is not understood is still found, so that its columns can be matched by hand. */
    private static int score(Row row) {
        return row.values().stream().filter(cell -> !cell.isEmpty()).count() < 3
                ? 0
                : 1 + NAMES.in(row).size();
    }

    Form asForm(Row row) {
        Form form = new Form();
        columns.forEach((field, column) -> form.with(field, row.get(column)));
        return form.with(
                "description",
                IntStream.range(0, row.size())
                        .filter(column -> !row.get(column).isEmpty())
                        .mapToObj(column -> (column < header.size() ? header.get(column) + ": " : "") + row.get(column))
                        .collect(Collectors.joining("\n")));
    }
}
