package org.envalira.demo;

import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.time.Clock;
import java.util.Date;
import java.util.Properties;
import java.util.UUID;
import lombok.RequiredArgsConstructor;
import org.envalira.account.member.DemoAccounts;
import org.envalira.complaint.Queue;
import org.envalira.complaint.view.Summary;
import org.envalira.directory.Role;
import org.envalira.input.Download;
import org.envalira.input.Upload;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Profile;
import org.springframework.mail.javamail.MimeMessageHelper;
import org.springframework.stereotype.Component;

/** E-mails from the demo's operator that has no account, to be dropped on a page. */
@Component
@Profile("demo")
@RequiredArgsConstructor
public class SampleLetters {
    static final String SENDER = "radio@fictif.example";

    private final DemoAccounts accounts;
    private final Queue queue;
    private final MadeUpLogs logs;
    private final Clock clock;

    public Download answer() {
        String reference = queue.allOpenWithEvidence(accounts.actor("anfr", Role.HANDLER))
                .map(whole -> whole.complaint().summary())
                .filter(complaint -> complaint.named().stream()
                        .anyMatch(operator -> operator.code().equals(DemoAccountsAndContacts.BY_LETTER)))
                .map(Summary::reference)
                .findFirst()
                .orElse("");
        return mail(
                "reponse.eml",
                "RE: [" + reference + "] Plainte pour brouillage",
                "Bonjour,\n\nNous avons incliné l’antenne de 4° ce matin.\n\nService radio",
                null);
    }

    public Download complaint() {
        return mail(
                "plainte.eml",
                "Brouillage sur la RN22",
                "Bonjour,\n\nNos abonnés passent sur un réseau andorran avant la frontière. Voici notre relevé.\n\nService radio",
                logs.log(DemoScript.load().sampleByLetter()));
    }

    private Download mail(String name, String subject, String text, @Nullable Upload file) {
        return new Download(name, "message/rfc822", target -> {
            try {
                MimeMessage message = new MimeMessage(Session.getInstance(new Properties())) {
                    @Override
                    protected void updateMessageID() throws MessagingException {
                        setHeader("Message-ID", "<" + UUID.randomUUID() + "@fictif.example>");
                    }
                };
                MimeMessageHelper mail = new MimeMessageHelper(message, file != null, "UTF-8");
                mail.setFrom(SENDER);
                mail.setTo("level1@anfr.example");
                mail.setSubject(subject);
                mail.setSentDate(Date.from(clock.instant()));
                mail.setText(text);
                if (file != null) {
                    mail.addAttachment(file.name(), file::open);
                }
                message.writeTo(target);
            } catch (MessagingException failure) {
                throw new IOException(failure);
            }
        });
    }
}
