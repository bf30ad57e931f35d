package org.envalira.directory.contact;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import ezvcard.VCard;
import ezvcard.VCardVersion;
import ezvcard.io.text.VCardReader;
import ezvcard.io.text.VCardWriter;
import ezvcard.parameter.EmailType;
import ezvcard.parameter.TelephoneType;
import ezvcard.property.RawProperty;
import ezvcard.property.StructuredName;
import ezvcard.property.TextProperty;
import ezvcard.property.VCardProperty;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.envalira.input.Form;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.envalira.parsing.Numbers;
import org.envalira.table.container.Decoding;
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

    /** Each card as a form; none if the file is no vCard file. */
    static List<Form> read(Upload upload) {
        try (InputStream bytes = upload.open()) {
            StringWriter text = new StringWriter();
            Decoding.of(bytes).transferTo(text);

            VCardReader cards = new VCardReader(
                    JOINT.matcher(text.toString()).replaceAll("\r\n").strip());
            cards.setDefaultQuotedPrintableCharset(UTF_8);
            return cards.readAll().stream().map(VCards::form).toList();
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
                        Reach.bestAddress(card.getEmails().stream().map(email -> reach(card, email, email.getValue()))))
                .with(
                        "phone",
                        Reach.bestNumber(card.getTelephoneNumbers().stream()
                                .map(phone -> reach(
                                        card,
                                        phone,
                                        phone.getUri() == null
                                                ? phone.getText()
                                                : phone.getUri().getNumber()))))
                .with("level", first(card.getExtendedProperties(LEVEL)))
                .with("language", first(card.getLanguages()))
                .with("language", first(card.getExtendedProperties(LANGUAGE)));

        card.getOrganizations().stream()
                .flatMap(organisation -> organisation.getValues().stream())
                .findFirst()
                .ifPresent(name -> form.with("organisation", name));
        StructuredName name = card.getStructuredName();
        return name == null || !form.value("name").isEmpty()
                ? form
                : form.with("givenName", name.getGiven()).with("familyName", name.getFamily());
    }

    /** Apple and Google give a label of their own in a property of the same group. Of several preferences, the lowest counts. */
    private static Reach reach(VCard card, VCardProperty property, @Nullable String value) {
        String preference = property.getParameter("PREF");
        boolean preferred = preference != null
                && card.getProperties(property.getClass()).stream()
                        .noneMatch(other -> Numbers.parse(requireNonNullElse(other.getParameter("PREF"), ""))
                                < Numbers.parse(preference));
        Stream<String> labels = card.getExtendedProperties("X-ABLabel").stream()
                .filter(label ->
                        property.getGroup() != null && property.getGroup().equalsIgnoreCase(label.getGroup()))
                .map(RawProperty::getValue);
        return new Reach(
                requireNonNullElse(value, ""),
                Stream.concat(property.getParameters().getTypes().stream(), labels)
                        .collect(Collectors.joining(" ", preferred ? "pref " : "", "")));
    }

    private static @Nullable String first(List<? extends TextProperty> properties) {
        return properties.isEmpty() ? null : properties.get(0).getValue();
    }
}
