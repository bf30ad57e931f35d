package org.envalira.mail;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import lombok.RequiredArgsConstructor;
import org.envalira.database.JobOutcomes;
import org.envalira.runtime.Jobs;
import org.envalira.runtime.Settings;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.DependsOn;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.data.domain.Limit;
import org.springframework.mail.MailException;
import org.springframework.mail.MailSendException;
import org.springframework.mail.javamail.JavaMailSender;
import org.springframework.mail.javamail.MimeMessageHelper;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import org.thymeleaf.ITemplateEngine;
import org.thymeleaf.context.Context;

/** Takes mail from the outbox to the mail server. No transaction is open while the server is spoken to. */
@Component
@DependsOn("mailServerOptions")
@RequiredArgsConstructor
public class MailDispatcher {
    /** If the sender dies within this time, the mail goes again, under the same Message-ID. */
    private static final Duration CLAIMED_FOR = Duration.ofSeconds(60);

    private static final Limit ROUND = Limit.of(500);

    private record Claimed(Mail mail, MailContent content) {}

    private final MailRepository mails;
    private final Outbox outbox;
    private final MailDigests digests;
    private final ObjectProvider<JavaMailSender> server;
    private final TransactionTemplate transactions;
    private final ITemplateEngine templates;
    private final BaseUrl baseUrl;
    private final Clock clock;
    private final Settings settings;
    private final JobOutcomes outcomes;

    @Scheduled(fixedDelayString = "${envalira.sweep-every}")
    public void deliver() {
        digests.writeThoseDue();
        server.ifAvailable(sender -> Jobs.forEach(
                mails.due(clock.instant(), ROUND),
                "A mail could not be prepared",
                id -> claim(id).ifPresent(claimed -> send(sender, claimed))));
    }

    private Optional<Claimed> claim(UUID id) {
        Instant now = clock.instant();
        return transactions.execute(transaction -> mails.claim(id, now, now.plus(CLAIMED_FOR)) == 0
                ? Optional.<Claimed>empty()
                : mails.findById(id).map(mail -> new Claimed(mail, outbox.contentOf(mail))));
    }

    private void send(JavaMailSender sender, Claimed claimed) {
        try {
            sender.send(message -> compose(message, claimed.mail(), claimed.content()));
            record(claimed, mail -> {
                mail.sent();
                outcomes.mailSent();
            });
        } catch (MailException failure) {
            Throwable cause = failure instanceof MailSendException sending && sending.getMessageExceptions().length > 0
                    ? sending.getMessageExceptions()[0]
                    : failure;
            Throwable deepest = NestedExceptionUtils.getMostSpecificCause(cause);
            String words = requireNonNullElse(deepest.getMessage(), deepest.toString())
                    .replaceAll("\\p{Cc}+", " ")
                    .strip();
            MailFault fault = MailFault.of(cause);
            record(claimed, mail -> {
                mail.failed(words, fault, clock.instant());
                if (fault != MailFault.ADDRESS) {
                    outcomes.failed(JobOutcomes.Job.MAIL, fault, words.replace(mail.address(), "…"));
                }
            });
        }
    }

    private void record(Claimed claimed, Consumer<Mail> outcome) {
        transactions.executeWithoutResult(
                transaction -> mails.findById(claimed.mail().id()).ifPresent(outcome));
    }

    private void compose(MimeMessage message, Mail mail, MailContent content) throws MessagingException {
        MimeMessageHelper parts = new MimeMessageHelper(message, MimeMessageHelper.MULTIPART_MODE_MIXED, UTF_8.name());
        parts.setFrom(settings.mailFrom());
        parts.setTo(mail.address());
        parts.setSubject(content.subject());
        parts.setText(
                String.join("\n\n", content.paragraphs()) + "\n\n" + content.link() + "\n",
                templates.process(
                        "mail/letter",
                        new Context(Locale.forLanguageTag(content.language()), Map.of("mail", content))));
        message.setHeader("Message-ID", messageId(mail.id().toString()));
        // RFC 3834: out-of-office replies are not to answer this.
        message.setHeader("Auto-Submitted", "auto-generated");
        if (content.thread() != null) {
            message.setHeader("In-Reply-To", messageId(content.thread()));
            message.setHeader("References", messageId(content.thread()));
        }
    }

    private String messageId(String name) {
        return "<" + name + "@" + baseUrl.host() + ">";
    }

    public long waiting() {
        return mails.countByState(MailState.WAITING);
    }
}
