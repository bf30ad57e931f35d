package org.envalira.letter;

import static java.util.Objects.requireNonNullElse;

import java.time.Clock;
import java.util.List;
import java.util.UUID;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.account.KeptContacts;
import org.envalira.agreement.Versions;
import org.envalira.complaint.OutgoingLetters;
import org.envalira.complaint.letter.KeptLetter;
import org.envalira.complaint.letter.LetterContent;
import org.envalira.complaint.view.EntryView;
import org.envalira.complaint.view.LetterBrief;
import org.envalira.complaint.view.Reference;
import org.envalira.directory.Actor;
import org.envalira.directory.OrganisationCode;
import org.envalira.directory.contact.Contacts;
import org.envalira.document.SavedMail;
import org.envalira.input.Download;
import org.envalira.input.Faults;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.envalira.language.Language;
import org.envalira.language.Phrase;
import org.envalira.language.Words;
import org.envalira.mail.Recipient;
import org.envalira.pairing.Envelope;
import org.envalira.pairing.Parcels;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.stereotype.Service;

/** Writes the e-mail to a party that has no account. */
@Service
@RequiredArgsConstructor
public class LetterDrafts {
    /** A letter as it would be written now. */
    public record Proposal(LetterBrief brief, LetterContent content, List<String> inside) {}

    /**
     * A draft that has been written.
     *
     * @param password of its dossier; null if a manager has turned that off
     * @param leftOut the files that did not fit
     */
    public record WrittenLetter(
            UUID id,
            @Nullable String password,
            List<String> addresses,
            String subject,
            String text,
            List<String> leftOut) {
        static WrittenLetter of(KeptLetter letter) {
            LetterContent content = letter.content();
            return new WrittenLetter(
                    letter.id(),
                    content.password(),
                    content.addresses(),
                    content.subject(),
                    content.text(),
                    content.leftOut());
        }
    }

    private final OutgoingLetters letters;
    private final Enclosures enclosures;
    private final Parcels parcels;
    private final LetterPasswords passwords;
    private final Contacts contacts;
    private final KeptContacts keptContacts;
    private final Versions versions;
    private final Words words;
    private final Clock clock;

    /** Of the request, only the addressee and the language count. */
    public Proposal propose(Actor actor, Reference reference, Input<DraftRequest> input) {
        LetterBrief brief = letters.brief(
                actor,
                reference,
                () -> input.narrowedTo(Addressee.class).valid().to());
        int level = brief.reminder() ? Math.max(1, brief.ours().timing().escalationLevel()) : 1;
        List<Recipient> recipients = IntStream.rangeClosed(1, level)
                .boxed()
                .flatMap(each -> contacts.writtenToAt(brief.to(), each).stream())
                .toList();
        Language language = requireNonNullElse(
                input.attempt((request, faults) -> request).result().language(),
                recipients.isEmpty()
                        ? versions.languageOf(brief.to().country())
                        : recipients.get(0).language());
        String password = passwords.of(actor, brief.to()).password();
        Enclosures.Packing packing = enclosures.pack(brief);
        LetterText text = new LetterText(brief, words, language.locale(), clock.getZone());
        return new Proposal(
                brief,
                new LetterContent(
                        recipients.stream().map(Recipient::address).distinct().toList(),
                        text.subject(),
                        text.text(actor, packing, password != null),
                        language,
                        password,
                        brief.news(),
                        brief.complaint().history().size(),
                        brief.entries().stream().map(EntryView::id).toList(),
                        packing.leftOut().stream()
                                .map(Enclosures.Enclosure::name)
                                .toList()),
                packing.inside().stream()
                        .map(Enclosures.Enclosure::name)
                        .sorted()
                        .toList());
    }

    record Addressee(OrganisationCode to) {}

    /** A draft that says and holds the same is not written twice, unless it has a parcel: that tells of more than its words do. */
    public WrittenLetter write(Actor actor, Reference reference, Input<DraftRequest> input) {
        return write(
                actor,
                reference,
                input,
                (kept, typed) -> kept.equals(typed)
                        && !letters.brief(actor, reference, () -> input.valid().to())
                                .carried());
    }

    /** The draft that was downloaded with these words, whatever has happened since; else one that is written now, as for webmail. */
    public WrittenLetter asSent(Actor actor, Reference reference, Input<DraftRequest> input) {
        return write(
                actor,
                reference,
                input,
                (kept, typed) -> kept.text().equals(typed.text())
                        && kept.subject().equals(typed.subject())
                        && kept.addresses().equals(typed.addresses())
                        && kept.news() == typed.news());
    }

    private WrittenLetter write(
            Actor actor,
            Reference reference,
            Input<DraftRequest> input,
            BiPredicate<LetterContent, LetterContent> same) {
        Proposal proposal = propose(actor, reference, input);
        LetterBrief brief = proposal.brief();
        LetterContent content = input.valid((request, faults) -> edited(proposal, request, faults));
        return WrittenLetter.of(letters.of(actor, reference).stream()
                .filter(kept -> kept.isDraftTo(brief.to().code()) && same.test(kept.content(), content))
                .findFirst()
                .orElseGet(() -> brief.carried()
                        ? parcels.ofComplaint(actor, reference, parcel -> keep(actor, brief, content, List.of(parcel)))
                        : keep(actor, brief, content, List.of())));
    }

    private KeptLetter keep(Actor actor, LetterBrief brief, LetterContent content, List<Upload> parcel) {
        boolean first = contacts.writtenToAt(brief.to(), 1).isEmpty();
        return letters.keepDraft(
                actor,
                brief,
                content,
                DraftMail.of(
                        content.addresses(),
                        content.subject(),
                        content.text(),
                        Stream.concat(Stream.of(pdf(actor, brief, content)), parcel.stream())
                                .toList()),
                () -> keptContacts.keepFirst(
                        actor, brief.to(), first ? content.addresses() : List.of(), content.language()));
    }

    private static LetterContent edited(Proposal proposal, DraftRequest request, Faults faults) {
        LetterContent proposed = proposal.content();
        List<String> addresses = requireNonNullElse(
                faults.lookUp(
                        "addresses", request.addresses(), DraftMail::addressesIn, Phrase.of("letter.bad-addresses")),
                proposed.addresses());
        // A parcel is sealed for the peer, and can go to it by any way.
        if (addresses.isEmpty() && !proposal.brief().carried()) {
            faults.fault("addresses", "letter.no-address");
        }
        return new LetterContent(
                addresses,
                requireNonNullElse(request.subject(), proposed.subject()),
                requireNonNullElse(request.text(), proposed.text()),
                proposed.language(),
                proposed.password(),
                Math.min(requireNonNullElse(request.news(), proposed.news()), proposed.news()),
                proposed.lines(),
                proposed.entries(),
                proposed.leftOut());
    }

    /** One at a time, since each is held in memory several times over. */
    private synchronized Upload pdf(Actor actor, LetterBrief brief, LetterContent content) {
        LocaleContext readers = LocaleContextHolder.getLocaleContext();
        LocaleContextHolder.setLocale(content.language().locale());
        try {
            byte[] pdf = enclosures.pdf(actor, brief, enclosures.pack(brief), content.password());
            return Upload.of(brief.ours().reference() + ".pdf", pdf);
        } finally {
            LocaleContextHolder.setLocaleContext(readers);
        }
    }

    public Download download(Actor actor, UUID id) {
        Upload mail = letters.mail(actor, id);
        return new Download(mail.name(), "message/rfc822", Download.of(mail).body());
    }

    /** Its attachment alone, for webmail. */
    public Download dossier(Actor actor, UUID id) {
        Upload pdf = SavedMail.read(letters.mail(actor, id), IncomingParcels.MOST_MAIL_MEGABYTES)
                .files()
                .get(0);
        return new Download(pdf.name(), "application/pdf", Download.of(pdf).body());
    }

    /** Its parcel alone, for webmail or for a way that takes larger files than mail does. */
    public Download parcel(Actor actor, UUID id) {
        return Download.of(SavedMail.read(letters.mail(actor, id), IncomingParcels.MOST_MAIL_MEGABYTES).files().stream()
                .filter(Envelope::isOne)
                .findFirst()
                .orElseThrow(Refusal::missing));
    }
}
