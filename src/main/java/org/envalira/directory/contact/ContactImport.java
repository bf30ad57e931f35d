package org.envalira.directory.contact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.database.LateTransaction;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisations;
import org.envalira.input.EmailAddresses;
import org.envalira.input.FileRequest;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.input.RequestRecords;
import org.envalira.input.Upload;
import org.envalira.language.Coded;
import org.envalira.language.Folding;
import org.envalira.table.ColumnNames;
import org.springframework.stereotype.Service;

/** Contacts from a CSV, XLSX or vCard file. A row with a known address updates that contact, so a file can be imported again. */
@Service
@RequiredArgsConstructor
public class ContactImport {
    private static final int MOST_MEGABYTES = 5;

    private static final ColumnNames COLUMNS = new ColumnNames()
            .field(
                    "name",
                    "name fullname displayname contact nom nomcomplet nomprenom nometprenom prenomnom nomicognoms")
            .field("givenName", "firstname givenname prenom")
            .field("familyName", "lastname familyname surname nomdefamille cognom cognoms")
            .field("function", "function jobtitle role position fonction poste profession funcio carrec")
            .field(
                    "email",
                    "email emailaddress email1value mail mel courriel adresseemail adressemail adressedemessagerie adresseelectronique correu correuelectronic adrecaelectronica")
            .field(
                    "phone",
                    "phone telephone tel phonenumber phone1value businessphone workphone telephonebureau numerodetelephone telefon")
            .field("mobile", "mobile mobilephone portable telmobile telephonemobile mobil")
            .field("language", "language lang langue llengua idioma")
            .field("level", "level escalationlevel niveau niveaudescalade nivell nivelldescalat")
            .field("organisation", "organisation organization company societe organisme organitzacio empresa");

    /** Whole words, or Castellano would pass for Catalan. */
    private static final Pattern LANGUAGE = Pattern.compile(
            "(?:(fr|fr[ae]|french|franc[a-z]+)|(ca|cat|catal[a-z]+)|en|eng|english|angl[a-z]+)(?![a-z]).*");

    /** What importing a row does. */
    public enum RowOutcome implements Coded {
        NEW,
        UPDATE,
        SAME,
        BAD
    }

    /** A row of a table, or a card. */
    public record ImportedContact(int line, RowOutcome outcome, ContactView contact, List<Refusal.Fault> faults) {}

    private final ContactEditor editor;
    private final Organisations organisations;
    private final LateTransaction transaction;

    public List<ImportedContact> preview(Actor actor, Input<FileRequest> input) {
        actor.requireKeeperOfContacts();
        return read(actor, lines(input.valid().file()), false);
    }

    /** Saves the good rows; the bad ones are named in the result. */
    public List<ImportedContact> save(Actor actor, Input<FileRequest> input) {
        actor.requireKeeperOfContacts();
        List<ColumnNames.FormRow> lines = lines(input.valid().file());
        return transaction.write(() -> read(actor, lines, true));
    }

    private List<ImportedContact> read(Actor actor, List<ColumnNames.FormRow> lines, boolean saving) {
        List<Contact> unmatched = new ArrayList<>(editor.own(actor.code()));
        Set<String> seen = new HashSet<>();
        List<ImportedContact> candidates = new ArrayList<>();
        for (ColumnNames.FormRow line : lines) {
            Form row = tidied(actor, line.form());
            Optional<Contact> known = match(unmatched, row);
            known.ifPresent(contact -> row.defaults(RequestRecords.asForm(contact.asRequest())));
            Input<ContactRequest> request = Input.from(row.defaults(new Form().with("level", 1)), ContactRequest.class);
            Input.Attempt<ContactDetails> attempt =
                    request.attempt((typed, faults) -> editor.details(actor, typed, faults));
            ContactDetails details = attempt.result();
            attempt.faults().forEach(row::fault);
            if (row.faults().isEmpty() && !seen.add(details.level() + details.email())) {
                row.fault("email", "contact.twice-in-file");
            }
            RowOutcome outcome = !row.faults().isEmpty()
                    ? RowOutcome.BAD
                    : known.map(contact -> contact.details().equals(details) ? RowOutcome.SAME : RowOutcome.UPDATE)
                            .orElse(RowOutcome.NEW);
            if (outcome != RowOutcome.BAD) {
                known.ifPresent(unmatched::remove);
            }
            if (saving && outcome == RowOutcome.NEW) {
                editor.add(actor, request);
            } else if (saving && outcome == RowOutcome.UPDATE) {
                editor.change(actor, known.orElseThrow().id(), request);
            }
            candidates.add(new ImportedContact(
                    line.number(), outcome, ContactView.of(null, actor.organisation(), details, null), row.faults()));
        }
        return candidates;
    }

    private static List<ColumnNames.FormRow> lines(Upload upload) {
        upload.requireAtMost(MOST_MEGABYTES);
        List<ColumnNames.FormRow> cards = VCards.read(upload);
        if (cards.size() > ContactEditor.MOST) {
            throw Refusal.tooLarge("file", "file.too-many-rows", ContactEditor.MOST);
        }
        return cards.isEmpty()
                ? COLUMNS.read(
                        upload,
                        ContactEditor.MOST,
                        found -> found.contains("email") && found.size() > 1,
                        "contact.no-list")
                : cards;
    }

    /** One address can be on several levels: the contact on the row's own level is the one meant. */
    private static Optional<Contact> match(List<Contact> contacts, Form row) {
        String email = EmailAddresses.parse(row.value("email")).orElse("");
        return contacts.stream()
                .filter(contact -> contact.details().email().equals(email))
                .min(Comparator.comparing(
                        contact -> !String.valueOf(contact.details().level()).equals(row.value("level"))));
    }

    /** From how lists are written to what the contact form takes. An empty cell changes nothing. */
    private Form tidied(Actor actor, Form row) {
        Map<String, String> values = Map.of(
                "name", nameIn(row),
                "function", row.value("function"),
                "email", row.value("email"),
                "phone", row.value(row.value("phone").isEmpty() ? "mobile" : "phone"),
                "language", languageIn(row),
                "level", row.value("level").replaceFirst("^\\p{L}+\\s*(\\d)$", "$1"));
        Form tidy = new Form();
        values.forEach((field, value) -> tidy.with(field, value.isEmpty() ? null : value));
        String employer = ColumnNames.key(row.value("organisation"));
        organisations.all().stream()
                .filter(other -> !other.equals(actor.organisation())
                        && Stream.of(other.code(), other.name(), other.toString())
                                .map(ColumnNames::key)
                                .anyMatch(employer::equals))
                .forEach(other -> tidy.fault("organisation", "contact.of-another", other));
        return tidy;
    }

    private static String languageIn(Form row) {
        Matcher language = LANGUAGE.matcher(Folding.fold(row.value("language")));
        if (!language.matches()) {
            return row.value("language");
        }
        return language.group(1) != null ? "fr" : language.group(2) != null ? "ca" : "en";
    }

    /** "Nom" alone is a whole name; beside "Prénom" it is the family's, and beside "Cognoms" the given one. */
    private static String nameIn(Form row) {
        boolean whole = row.has("givenName") && row.has("familyName");
        String name = row.value("name");
        String half = row.value("givenName") + row.value("familyName");
        if (!name.isEmpty() && (whole || (" " + name.replace(',', ' ') + " ").contains(" " + half + " "))) {
            return name;
        }
        return Stream.of("givenName", "name", "familyName")
                .map(row::value)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
    }
}
