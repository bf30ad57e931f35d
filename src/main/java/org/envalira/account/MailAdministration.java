package org.envalira.account;

import java.util.List;
import lombok.RequiredArgsConstructor;
import org.envalira.account.request.EmailRequest;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.database.Installation;
import org.envalira.directory.Actor;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.language.Phrase;
import org.envalira.mail.MailDraft;
import org.envalira.mail.Outbox;
import org.envalira.mail.Recipient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The system administrator's view of the mail. */
@Service
@Transactional
@RequiredArgsConstructor
public class MailAdministration {
    private final AccountRepository accounts;
    private final Outbox outbox;
    private final Installation installation;
    private final AuditLog log;

    @Transactional(readOnly = true)
    public Outbox.MailStatus status(Actor actor) {
        actor.requireSystem();
        return outbox.status();
    }

    /** Says that a restored copy is the real installation. */
    public void release(Actor actor) {
        actor.requireSystem();
        installation.releaseMail();
        log.record(actor.author(), AuditFact.of(Action.MAIL_RELEASED, "mail"));
    }

    public void sendTest(Actor actor, Input<EmailRequest> input) {
        if (!status(actor).on()) {
            throw Refusal.conflict("mail.is-off");
        }
        String email = input.valid().email();
        outbox.add(
                null,
                new Recipient("", email, accounts.of(actor).view().language()),
                new MailDraft(Phrase.of("mail.test.subject"), List.of(Phrase.of("mail.test")), "/", null));
    }
}
