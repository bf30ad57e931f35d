package org.envalira.letter;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Function;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Presences;
import org.envalira.agreement.Versions;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.envalira.directory.contact.ContactView;
import org.envalira.directory.contact.Contacts;
import org.envalira.directory.contact.ListExchange;
import org.envalira.directory.contact.VCards;
import org.envalira.input.Download;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.envalira.language.Phrase;
import org.envalira.language.Words;
import org.envalira.mail.Recipient;
import org.envalira.pairing.Parcels;
import org.springframework.stereotype.Service;

/** The e-mail that carries a contact list to an administration that has no account here. It has the list's id, and is written whenever it is asked for. */
@Service
@RequiredArgsConstructor
public class ListLetters {
    public record ListLetter(UUID id) {}

    private final ListExchange exchange;
    private final Parcels parcels;
    private final Contacts contacts;
    private final Presences presences;
    private final Organisations organisations;
    private final Versions versions;
    private final Words words;

    public boolean isOfAList(Actor actor, UUID id) {
        return exchange.contactsOn(actor, id).isPresent();
    }

    public ListLetter write(Actor actor, UUID list) {
        addressee(actor, list);
        return new ListLetter(list);
    }

    private Organisation addressee(Actor actor, UUID list) {
        if (exchange.contactsOn(actor, list).isEmpty()) {
            throw Refusal.missing();
        }
        actor.requireHandler();
        Organisation to = organisations.partnerOf(actor.organisation().country());
        if (presences.of(to.code()).here()) {
            throw Refusal.conflict("letter.is-here", to);
        }
        return to;
    }

    /** To the paired installation it holds the latest list and the latest acknowledgement, as a parcel. To anybody else it holds the list as vCards. */
    public Download download(Actor actor, UUID list) {
        Organisation to = addressee(actor, list);
        List<ContactView> listed = exchange.contactsOn(actor, list).orElseThrow();
        boolean paired = presences.of(to.code()).paired();
        boolean ours = listed.stream()
                .allMatch(contact -> contact.organisation()
                        .country()
                        .equals(actor.organisation().country()));
        List<Recipient> recipients = contacts.writtenToAt(to, 1);
        Locale locale = (recipients.isEmpty()
                        ? versions.country(to.country()).language()
                        : recipients.get(0).language())
                .locale();
        Function<String, String> say = key -> words.say(Phrase.of("letter-text." + key), locale);
        Upload.Content mail = DraftMail.of(
                recipients.stream().map(Recipient::address).distinct().toList(),
                say.apply("list-subject"),
                say.apply("greeting") + "\n\n" + say.apply(ours ? "list" : "list-acknowledged")
                        + (paired ? " " + say.apply("parcel") : "") + "\n\n" + say.apply("closing") + "\n"
                        + actor.name() + "\n" + actor.organisation().name(),
                paired
                        ? List.<Upload>of(parcels.<Upload>ofLists(
                                actor,
                                parcel ->
                                        copy(parcel.name(), Download.of(parcel).body())))
                        : ours ? List.of(copy("contacts.vcf", target -> VCards.write(listed, target))) : List.of());
        return new Download(
                "contacts-" + to.code() + ".eml",
                "message/rfc822",
                Download.of(new Upload("", 0, mail)).body());
    }

    private static Upload copy(String name, Download.Body body) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            body.writeTo(bytes);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        return Upload.of(name, bytes.toByteArray());
    }
}
