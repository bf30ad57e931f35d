package org.envalira.directory.contact;

import com.fasterxml.jackson.annotation.JsonIgnore;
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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.database.LateTransaction;
import org.envalira.directory.Actor;
import org.envalira.directory.OrganisationNames;
import org.envalira.directory.Organisations;
import org.envalira.directory.RememberedColumns;
import org.envalira.input.EmailAddresses;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.input.RequestRecords;
import org.envalira.language.Coded;
import org.envalira.language.Folding;
import org.envalira.table.ColumnChoices;
import org.envalira.table.Unread;
import org.envalira.table.list.KeptRows;
import org.envalira.table.list.ListFile;
import org.envalira.table.list.ListUpload;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Contacts from a table or a vCard file. A row with a known address updates that contact, so a file can be imported again. */
@Service
@RequiredArgsConstructor
public class ContactImport {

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

    /**
     * What a file holds.
     *
     * @param columns null for cards, and for a file without a table
     */
    public record ImportedContacts(
            List<ImportedContact> items,
            long total,
            Unread unread,
            @JsonIgnore ColumnChoices.@Nullable Understanding columns) {
        public ImportedContacts orRefuse() {
            if (items.isEmpty()) {
                throw Refusal.invalid("file", "contact.no-list");
            }
            return this;
        }

        public long count(RowOutcome... outcomes) {
            return items.stream()
                    .filter(row -> List.of(outcomes).contains(row.outcome()))
                    .count();
        }
    }

    private record Line(int number, Form form) {}

    private record Lines(List<Line> all, Unread unread, ColumnChoices.@Nullable Understanding columns) {}

    private final ContactEditor editor;
    private final RememberedColumns remembered;
    private final Organisations organisations;
    private final LateTransaction transaction;

    /** It has no items if no list was found, so that a page can offer the columns. */
    public ImportedContacts preview(Actor actor, Input<ListUpload> input) {
        actor.requireKeeperOfContacts();
        return read(actor, lines(actor, input.valid()), false);
    }

    /** Saves the good rows; the bad ones are named in the result. */
    public ImportedContacts save(Actor actor, Input<ListUpload> input) {
        actor.requireKeeperOfContacts();
        Lines lines = lines(actor, input.valid());
        return transaction.write(() -> read(actor, lines, true)).orRefuse();
    }

    private ImportedContacts read(Actor actor, Lines lines, boolean saving) {
        List<Contact> unmatched = new ArrayList<>(editor.own(actor.code()));
        Set<String> seen = new HashSet<>();
        List<ImportedContact> candidates = new ArrayList<>();
        for (Line line : lines.all()) {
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
        return new ImportedContacts(candidates, candidates.size(), lines.unread(), lines.columns());
    }

    private Lines lines(Actor actor, ListUpload sent) {
        sent.file().requireAtMost(ContactColumns.MOST_MEGABYTES);
        List<Form> cards = VCards.read(sent.file());
        if (cards.size() > ContactEditor.MOST) {
            throw Refusal.tooLarge("file", "file.too-many-rows", ContactEditor.MOST);
        }
        if (!cards.isEmpty()) {
            return new Lines(
                    IntStream.range(0, cards.size())
                            .mapToObj(card -> new Line(card + 1, cards.get(card)))
                            .toList(),
                    Unread.NOTHING,
                    null);
        }
        return remembered.reading(actor.organisation(), ContactColumns.KIND, sent, choices -> {
            KeptRows rows = new KeptRows(ContactEditor.MOST);
            ListFile file = ListFile.read(sent.file(), ContactColumns.KIND, ContactColumns::guess, choices, rows::add);
            return new Lines(
                    rows.all().stream()
                            .map(row -> new Line(row.line(), ContactColumns.asForm(row)))
                            .toList(),
                    file.unread(table -> true),
                    choices.understanding().orElse(null));
        });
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

        organisations.all().stream()
                .filter(other -> !other.equals(actor.organisation())
                        && OrganisationNames.names(row.value("organisation"), other))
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
        String half = row.value("givenName") + row.value("familyName");
        String name =
                row.value("name").isEmpty() && (whole || half.isEmpty()) ? row.value("name.shown") : row.value("name");
        if (!name.isEmpty() && (whole || (" " + name.replace(',', ' ') + " ").contains(" " + half + " "))) {
            return name;
        }
        return Stream.of("givenName", "name", "familyName")
                .map(row::value)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
    }
}
