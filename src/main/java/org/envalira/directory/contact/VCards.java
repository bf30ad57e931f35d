package org.envalira.directory.contact;

import static java.nio.charset.StandardCharsets.UTF_8;

import ezvcard.VCard;
import ezvcard.VCardVersion;
import ezvcard.io.text.VCardReader;
import ezvcard.io.text.VCardWriter;
import ezvcard.parameter.EmailType;
import ezvcard.parameter.TelephoneType;
import ezvcard.property.StructuredName;
import ezvcard.property.TextProperty;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.envalira.input.Form;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.envalira.table.ColumnNames;
import org.envalira.table.Decoding;
import org.jspecify.annotations.Nullable;

/** Contacts as vCards. They are written in version 3.0, which every address book opens. */
public final class VCards {
    private static final String LEVEL = "X-ENVALIRA-LEVEL";
    private static final String LANGUAGE = "X-ENVALIRA-LANGUAGE";

    /** Where files were joined, a byte-order mark or a missing line end would hide the next card. */
    private static final Pattern JOINT =
            Pattern.compile("(?:\uFEFF|(?<=END:VCARD))(?=BEGIN:VCARD)", Pattern.CASE_INSENSITIVE);

    private VCards() {}

    public static void write(List<ContactView> contacts, OutputStream target) throws IOException {
        try (VCardWriter cards = new VCardWriter(new OutputStreamWriter(target, UTF_8), VCardVersion.V3_0)) {
            cards.setAddProdId(false);
            for (ContactView contact : contacts) {
                cards.write(card(contact));
            }
        }
    }

    private static VCard card(ContactView contact) {
        VCard card = new VCard();
        card.setFormattedName(contact.name());
        // Version 3.0 needs a structured name, and which part of a name is the family's is not known.
        StructuredName name = new StructuredName();
        name.setFamily(contact.name());
        card.setStructuredName(name);
        card.setOrganization(contact.organisation().name());
        if (!contact.function().isEmpty()) {
            card.addTitle(contact.function());
        }
        card.addEmail(contact.email(), EmailType.WORK);
        if (contact.phone() != null) {
            card.addTelephoneNumber(contact.phone(), TelephoneType.WORK);
        }
        card.addExtendedProperty(LEVEL, String.valueOf(contact.level()));
        card.addExtendedProperty(LANGUAGE, contact.language().code());
        return card;
    }

    /** Each card as a form, numbered from 1; none if the file is no vCard file. */
    static List<ColumnNames.FormRow> read(Upload upload) {
        try (InputStream bytes = upload.open()) {
            StringWriter text = new StringWriter();
            Decoding.of(bytes).transferTo(text);
            List<ColumnNames.FormRow> lines = new ArrayList<>();
            VCardReader cards = new VCardReader(
                    JOINT.matcher(text.toString()).replaceAll("\r\n").strip());
            cards.setDefaultQuotedPrintableCharset(UTF_8);
            for (VCard card : cards.readAll()) {
                lines.add(new ColumnNames.FormRow(lines.size() + 1, form(card)));
            }
            return lines;
        } catch (IOException | IllegalArgumentException | IllegalStateException damaged) {
            throw Refusal.invalid("file", "file.damaged");
        }
    }

    private static Form form(VCard card) {
        Form form = new Form()
                .with("name", first(card.getFormattedNames()))
                .with("function", first(card.getTitles()))
                .with(
                        "email",
                        first(card.getEmails().stream()
                                .sorted(Comparator.comparing(
                                        email -> !email.getTypes().contains(EmailType.WORK)))
                                .toList()))
                .with("level", first(card.getExtendedProperties(LEVEL)))
                .with("language", first(card.getLanguages()))
                .with("language", first(card.getExtendedProperties(LANGUAGE)));
        card.getTelephoneNumbers().stream()
                .filter(phone -> !phone.getTypes().contains(TelephoneType.FAX))
                .min(Comparator.comparing(phone -> !phone.getTypes().contains(TelephoneType.WORK)))
                .ifPresent(phone -> form.with(
                        "phone",
                        phone.getUri() == null
                                ? phone.getText()
                                : phone.getUri().getNumber()));
        card.getOrganizations().stream()
                .flatMap(organisation -> organisation.getValues().stream())
                .findFirst()
                .ifPresent(name -> form.with("organisation", name));
        StructuredName name = card.getStructuredName();
        return name == null || !form.value("name").isEmpty()
                ? form
                : form.with("givenName", name.getGiven()).with("familyName", name.getFamily());
    }

    private static @Nullable String first(List<? extends TextProperty> properties) {
        return properties.isEmpty() ? null : properties.get(0).getValue();
    }
}
