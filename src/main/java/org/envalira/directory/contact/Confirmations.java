package org.envalira.directory.contact;

import java.time.Clock;
import java.time.LocalDate;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Versions;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.directory.Actor;
import org.envalira.directory.WordForManagers;
import org.envalira.notification.NoticeContent;
import org.envalira.notification.NoticeKind;
import org.envalira.runtime.Jobs;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;

/** A contact list that nobody has confirmed for some months asks its managers to. */
@Service
@RequiredArgsConstructor
public class Confirmations {
    /** How an organisation's list stands. */
    public record ListStatus(@Nullable LocalDate confirmedOn, boolean due) {}

    private final ListChecks checks;
    private final Versions versions;
    private final ApplicationEventPublisher events;
    private final TransactionTemplate transactions;
    private final AuditLog log;
    private final Clock clock;

    public ListStatus of(Actor actor) {
        return checks.findById(actor.code())
                .map(check -> new ListStatus(
                        check.confirmed() ? check.since() : null, !check.since().isAfter(lapsed())))
                .orElse(new ListStatus(null, false));
    }

    @Transactional
    public ListStatus confirm(Actor actor) {
        actor.requireKeeperOfContacts();
        checks.save(new ListCheck(actor.code(), LocalDate.now(clock), true));
        log.record(actor.author(), AuditFact.of(Action.CONTACTS_CONFIRMED, actor.code()));
        return of(actor);
    }

    public void askWhereDue() {
        LocalDate today = LocalDate.now(clock);
        checks.unwatched().forEach(organisation -> checks.save(new ListCheck(organisation, today, false)));
        Jobs.forEach(
                checks.toAsk(lapsed()),
                "A list of contacts could not be asked about",
                organisation -> transactions.executeWithoutResult(transaction -> {
                    if (checks.ask(organisation, lapsed(), today) == 1) {
                        events.publishEvent(new WordForManagers(
                                organisation,
                                NoticeContent.of(NoticeKind.CONTACTS, "/contacts", "notice.confirm-contacts")));
                    }
                }));
    }

    private LocalDate lapsed() {
        return LocalDate.now(clock).minusMonths(versions.procedure().confirmContactsMonths());
    }
}
