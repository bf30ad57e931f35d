package org.envalira.arrangement;

import java.time.Clock;
import java.time.LocalDate;
import java.util.Objects;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Notifier;
import org.envalira.agreement.Versions;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisations;
import org.envalira.directory.WordForManagers;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.notification.NoticeContent;
import org.envalira.notification.NoticeKind;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** An administration's notice that its country leaves the agreement (article 6). */
@Service
@Transactional
@RequiredArgsConstructor
public class Withdrawals {

    private final Versions versions;
    private final Organisations organisations;
    private final Notifier notifier;
    private final AuditLog log;
    private final Clock clock;

    /** Gives the agreement's last day, were the notice recorded. */
    @Transactional(readOnly = true)
    public LocalDate preview(Actor actor, Input<WithdrawalNotice> input) {
        return noticeDay(actor, input).plusMonths(versions.procedure().withdrawalMonths());
    }

    public Versions.Withdrawal record(Actor actor, Input<WithdrawalNotice> input) {
        change(actor, noticeDay(actor, input), "notice.withdrawal");
        return versions.withdrawal().orElseThrow();
    }

    /** For a notice that was recorded by mistake, or that its author has retracted. */
    public void takeBack(Actor actor) {
        Versions.Withdrawal notice = versions.withdrawal().orElseThrow(Refusal::missing);
        actor.requireSpokesperson();
        if (!notice.administration().equals(actor.code())) {
            throw Refusal.forbidden("withdrawal.not-yours");
        }
        change(actor, null, "notice.withdrawal-taken-back");
    }

    private LocalDate noticeDay(Actor actor, Input<WithdrawalNotice> input) {
        actor.requireAdministration();
        actor.requireSpokesperson();
        if (versions.withdrawal().isPresent()) {
            throw Refusal.conflict("withdrawal.given-already");
        }
        return input.checked((notice, faults) ->
                        versions.checkPastDay("noticeOn", notice.noticeOn(), LocalDate.now(clock), faults))
                .noticeOn();
    }

    private void change(Actor actor, @Nullable LocalDate noticeOn, String key) {
        versions.withdraw(actor.code(), noticeOn);
        log.record(actor.author(), AuditFact.of(Action.WITHDRAWAL, actor.code(), Objects.toString(noticeOn, null)));
        organisations.all().stream()
                .filter(reader -> !reader.code().equals(actor.code()))
                .forEach(reader -> notifier.tellManagers(new WordForManagers(
                        reader.code(), NoticeContent.of(NoticeKind.AGREEMENT, "/agreement/versions", key))));
    }
}
