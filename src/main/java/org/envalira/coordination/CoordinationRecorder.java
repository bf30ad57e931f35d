package org.envalira.coordination;

import java.time.Clock;
import java.time.LocalDate;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Notifier;
import org.envalira.account.Presences;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.directory.Actor;
import org.envalira.directory.WordForManagers;
import org.envalira.notification.NoticeContent;
import org.envalira.notification.NoticeKind;
import org.envalira.runtime.Jobs;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Saves a move with its line in the log and its notices, and reminds the administration that is to answer. */
@Component
@RequiredArgsConstructor
class CoordinationRecorder {
    /** The agreement sets no time for an answer. This is the time that it gives a complaint. */
    static final int REMINDER_DAYS = 42;

    private final Presences presences;
    private final CoordinationStore store;
    private final Notifier notifier;
    private final AuditLog log;
    private final TransactionTemplate transactions;
    private final Clock clock;

    /** The move is the last of its acts. */
    void record(Actor actor, Coordination one) {
        Coordination.Act act = one.acts().get(one.acts().size() - 1);
        store.save(one);
        if (!act.move().namesOperator() && act.move() != Move.OPINION) {
            store.remindOn(
                    one.id(),
                    one.awaited()
                            .map(awaited -> act.on().plusDays(REMINDER_DAYS))
                            .orElse(null));
        }
        log.record(
                actor.author(),
                AuditFact.of(Action.COORDINATION, one.id(), act.move().code()));
        // Whoever records a letter needs no prompt to write it back.
        one.readers().stream()
                .filter(reader -> !reader.equals(act.by())
                        && one.shows(act, reader)
                        && !(actor.letter() != null
                                && presences.addresseeFor(reader).equals(presences.addresseeFor(actor.code()))))
                .forEach(reader -> tell(
                        reader,
                        one,
                        act.move() == Move.CONSENT && reader.equals(act.about())
                                ? "consulted"
                                : act.move().code()));
    }

    /** A request that was recorded from a letter, and not forwarded, is not its recorder's to chase. */
    @Scheduled(initialDelayString = "${envalira.sweep-every}", fixedDelayString = "${envalira.sweep-every}")
    void remind() {
        LocalDate today = LocalDate.now(clock);
        Jobs.forEach(
                store.dueForReminder(today),
                "A reminder of a coordination failed",
                id -> transactions.executeWithoutResult(transaction -> store.postponeReminder(
                                id, today, today.plusDays(REMINDER_DAYS))
                        .ifPresent(one -> one.awaited()
                                .filter(awaited -> awaited.equals(one.neighbour())
                                        || !presences.of(awaited).isByLetter())
                                .ifPresent(awaited -> tell(awaited, one, "reminder")))));
    }

    /** It is a manager who answers for the other country, so the managers are told when it is their turn. */
    private void tell(String reader, Coordination one, String what) {
        NoticeContent content =
                NoticeContent.of(NoticeKind.COORDINATION, "/coordinations/" + one.id(), "notice.coordination." + what);
        if (reader.equals(one.neighbour()) && one.isTurnOf(reader)) {
            notifier.tellManagers(new WordForManagers(reader, content));
        } else {
            notifier.tell(reader, null, content);
        }
    }
}
