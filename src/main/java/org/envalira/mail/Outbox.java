package org.envalira.mail;

import jakarta.persistence.EntityManager;
import java.time.Clock;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.envalira.crypto.Keys;
import org.envalira.database.Installation;
import org.envalira.language.Phrase;
import org.envalira.language.Words;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.data.domain.Limit;
import org.springframework.mail.javamail.JavaMailSender;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.json.JsonMapper;

/** The mail that is to leave, and what became of it. */
@Service
@Transactional(propagation = Propagation.MANDATORY)
public class Outbox {
    private static final Limit SHOWN = Limit.of(100);

    /** For whoever runs the server, so without the subject: that names a complaint. */
    public record StuckMail(
            String address,
            MailState state,
            Instant writtenAt,
            int attempts,
            Instant nextAttemptAt,
            @Nullable String failure,
            @Nullable Phrase cause) {}

    /**
     * How the sending stands.
     *
     * @param held whether it is off because the data was restored from a backup
     */
    public record MailStatus(boolean on, boolean held, long waiting, long sent, List<StuckMail> stuck) {}

    /** A mail as its recipient would read it. */
    public record Copy(String address, Instant at, MailContent content, boolean forDigest) {}

    private final MailRepository mails;
    private final EntityManager entities;
    private final Words words;
    private final Keys keys;
    private final Clock clock;
    private final BaseUrl baseUrl;
    private final Installation installation;
    private final boolean hasServer;

    Outbox(
            MailRepository mails,
            EntityManager entities,
            Words words,
            Keys keys,
            Clock clock,
            BaseUrl baseUrl,
            Installation installation,
            ObjectProvider<JavaMailSender> sender) {
        this.mails = mails;
        this.entities = entities;
        this.words = words;
        this.keys = keys;
        this.clock = clock;
        this.baseUrl = baseUrl;
        this.installation = installation;
        this.hasServer = sender.getIfAvailable() != null;
    }

    public void add(@Nullable String organisation, Recipient recipient, MailDraft draft) {
        add(organisation, recipient, draft, null);
    }

    /** Mail that tells of a notice is withdrawn with it. */
    public void add(@Nullable String organisation, Recipient recipient, MailDraft draft, @Nullable Long noticeId) {
        store(organisation, recipient.address(), worded(recipient, draft)).tellOf(noticeId);
    }

    /** The draft's one paragraph becomes a line of the recipient's next digest, under its thread. */
    public void addToDigest(
            String organisation, Recipient recipient, MailDraft line, long noticeId, MailRhythm rhythm) {
        Mail mail = store(organisation, recipient.address(), worded(recipient, line));
        mail.tellOf(noticeId);
        mail.holdForDigest(rhythm.nextDigest(ZonedDateTime.now(clock)));
    }

    private MailContent worded(Recipient recipient, MailDraft draft) {
        Locale locale = recipient.language().locale();
        return new MailContent(
                MailContent.FORMAT,
                recipient.language().code(),
                words.say(draft.subject(), locale),
                draft.paragraphs().stream()
                        .map(paragraph -> words.say(paragraph, locale))
                        .toList(),
                words.say(Phrase.of("mail.open"), locale),
                baseUrl.of(draft.path()),
                draft.thread());
    }

    Mail store(@Nullable String organisation, String address, MailContent content) {
        byte[] json = JsonMapper.shared().writeValueAsBytes(content);
        Mail mail = new Mail(
                organisation,
                address,
                purpose -> keys.seal(json, purpose),
                isOn() ? MailState.WAITING : MailState.OFF,
                clock.instant());
        entities.persist(mail);
        return mail;
    }

    public boolean isOn() {
        return hasServer && !installation.isMailHeld();
    }

    MailContent contentOf(Mail mail) {
        return JsonMapper.shared().readValue(keys.unseal(mail.content(), mail.purpose()), MailContent.class);
    }

    /** Nothing that was written to this address for this organisation leaves any more. */
    public void forget(String organisation, String recipient) {
        mails.forget(organisation, recipient);
    }

    /** No mail that is already in the outbox will be sent. */
    public void holdAll() {
        mails.holdAll();
    }

    /** For when the cause is mended. Mail to an address that does not exist stays given up. */
    public void retryStuck() {
        mails.retryStuck(clock.instant());
    }

    public MailStatus status() {
        List<StuckMail> stuck = mails.stuck(SHOWN).stream()
                .map(mail -> new StuckMail(
                        mail.address(),
                        mail.state(),
                        mail.writtenAt(),
                        mail.attempts(),
                        mail.dueAt(),
                        mail.failure(),
                        Optional.ofNullable(mail.fault())
                                .map(fault -> Phrase.of(fault.key()))
                                .orElse(null)))
                .toList();
        boolean held = installation.isMailHeld();
        return new MailStatus(
                hasServer && !held,
                held,
                mails.countByState(MailState.WAITING),
                mails.countByState(MailState.SENT),
                stuck);
    }

    /** The addresses that the mail server refused, and has not accepted since. */
    public Set<String> bouncing(String organisation) {
        return mails.bouncing(organisation);
    }

    /** The latest mail that told an organisation of a notice. */
    public List<Copy> copiesFor(String organisation) {
        return mails.findByOrganisationOrderByWrittenAtDesc(organisation, SHOWN).stream()
                .filter(mail -> mail.noticeId() != null
                        || MailDigests.THREAD.equals(contentOf(mail).thread()))
                .map(mail ->
                        new Copy(mail.address(), mail.writtenAt(), contentOf(mail), mail.state() == MailState.DIGEST))
                .toList();
    }
}
