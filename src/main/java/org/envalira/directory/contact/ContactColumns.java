package org.envalira.directory.contact;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.envalira.input.EmailAddresses;
import org.envalira.input.Form;
import org.envalira.table.ColumnNames;
import org.envalira.table.Guess;
import org.envalira.table.Row;
import org.envalira.table.guess.Guesses;
import org.envalira.table.list.ListKind;
import org.envalira.table.list.ListRow;

/** The columns of a table of contacts, as people and their address books name them. A person can have many addresses and numbers. */
final class ContactColumns {
    static final int MOST_MEGABYTES = 5;

    static final ListKind KIND = new ListKind(
            "contacts",
            MOST_MEGABYTES,
            List.of(
                    "name",
                    "givenName",
                    "familyName",
                    "function",
                    "email",
                    "phone",
                    "language",
                    "level",
                    "organisation"),
            ContactColumns::in,
            fields -> fields.stream().anyMatch(field -> field.startsWith("email"))
                    && fields.stream().anyMatch(field -> !field.startsWith("email")));

    private static final ColumnNames NAMES = new ColumnNames()
            .field("name", "name fullname contact nom nomcomplet nomprenom nometprenom prenomnom nomicognoms")
            .field("name.shown", "displayname nomaafficher nomaffiche nomamostrar nomvisible nomquesemostra fileas")
            .field("givenName", "firstname givenname prenom nomdepila")
            .field("familyName", "lastname familyname surname nomdefamille cognom cognoms")
            .field(
                    "function",
                    "function jobtitle role position fonction poste funcio carrec organizationtitle organization1title intituleduposte llocdetreball")
            .orElse("function", "profession professio")
            .field("language", "language lang langue llengua idioma")
            .field("level", "level escalationlevel niveau niveaudescalade nivell nivelldescalat")
            .field(
                    "organisation",
                    "organisation organization company societe organisme organitzacio empresa entreprise companyia organizationname organization1name");

    private static final Pattern EMAIL = Pattern.compile(
            ".*(mail|courriel|electroni|correu).*|(adresse)?mel\\d?|adressede(la)?(messagerie|courrier)\\d?");
    private static final Pattern PHONE = Pattern.compile(".*(phone|telefon|mobil|portable).*|tel(?!e[cx]).*|cell|gsm");

    /** Outlook has columns that say something of an address, and hold none. */
    private static final Pattern NO_VALUE =
            Pattern.compile("type|tipus|label|name|^nom|phonetic|format|fax|assistant|ajudant|mailing");

    /** Google says what "Phone 1 - Value" is in "Phone 1 - Label", or in "Phone 1 - Type". */
    private static final Pattern LABELLED = Pattern.compile("(.*\\d)value");

    private ContactColumns() {}

    private static Map<String, Integer> in(Row header) {
        Map<String, Integer> columns = NAMES.in(header);
        List<String> keys = header.values().stream()
                .map(name -> name.length() > Form.LINE ? "" : ColumnNames.key(name))
                .toList();
        // Outlook in French has "Titre" twice: the form of address, and then the job.
        if (keys.indexOf("titre") != keys.lastIndexOf("titre")) {
            columns.put("function", keys.lastIndexOf("titre"));
        }
        for (int column = 0; column < keys.size(); column++) {
            String key = keys.get(column);
            String field =
                    EMAIL.matcher(key).matches() ? "email." : PHONE.matcher(key).matches() ? "phone." : "";

            if (!field.isEmpty() && !NO_VALUE.matcher(key).find() && key.length() < 50) {

                columns.put(field + column, column);
                Matcher labelled = LABELLED.matcher(key);
                int label = labelled.matches()
                        ? Math.max(keys.indexOf(labelled.group(1) + "label"), keys.indexOf(labelled.group(1) + "type"))
                        : -1;
                if (label >= 0) {
                    columns.put(field + column + ".label", label);
                }
            }
        }
        return columns;
    }

    /** An address and a telephone number show themselves, and a person's name is the first column of several words. */
    static void guess(Guesses guesses, Map<String, Integer> columns) {
        guess(
                guesses,
                columns,
                "email",
                Guess.Clue.ADDRESSES,
                text -> EmailAddresses.parse(text).isPresent());
        if (columns.keySet().stream().anyMatch(field -> field.startsWith("email"))) {
            guess(
                    guesses,
                    columns,
                    "phone",
                    Guess.Clue.ADDRESSES,
                    text -> text.matches("(\\+|0)\\d[\\d\\h().-]{7,20}"));
            if (!columns.containsKey("givenName") && !columns.containsKey("familyName")) {
                guess(
                        guesses,
                        columns,
                        "name",
                        Guess.Clue.WORDS,
                        text -> text.matches("\\p{Lu}[\\p{L}'’.-]*(,? [\\p{L}'’.-]+){0,3} \\p{Lu}[\\p{L}'’-]+"));
            }
        }
    }

    private static void guess(
            Guesses guesses, Map<String, Integer> columns, String field, Guess.Clue clue, Predicate<String> test) {
        if (columns.keySet().stream().noneMatch(known -> known.startsWith(field))) {
            guesses.unexplained()
                    .filter(values -> !values.hasWord(NO_VALUE) || field.equals("name"))
                    .filter(values -> values.mostTexts(test))
                    .findFirst()
                    .ifPresent(values -> columns.put(field, guesses.make(field, values, clue)));
        }
    }

    /** With one address and one number. */
    static Form asForm(ListRow row) {
        return row.asForm()
                .with("email", Reach.bestAddress(reaches(row, "email")))
                .with("phone", Reach.bestNumber(reaches(row, "phone")));
    }

    /** A column that was chosen by hand counts whatever it is called. */
    private static Stream<Reach> reaches(ListRow row, String field) {
        return row.table().columns().keySet().stream()
                .filter(each -> each.matches(field + "(\\.\\d+)?"))
                .map(each -> new Reach(
                        row.get(each), each.equals(field) ? "" : row.get(each + ".label") + " " + row.header(each)));
    }
}
