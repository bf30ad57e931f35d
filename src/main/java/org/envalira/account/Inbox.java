package org.envalira.account;

import java.util.List;
import lombok.RequiredArgsConstructor;
import org.envalira.account.request.NoticeQuery;
import org.envalira.directory.Actor;
import org.envalira.input.Input;
import org.envalira.input.Listing;
import org.envalira.notification.NoticeView;
import org.envalira.notification.Notices;
import org.envalira.notification.ReadMarks;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The organisation's notices, for its handlers and managers; and the system administrator's. Each of them has their own mark of how far they have read. */
@Service
@Transactional(readOnly = true)
@RequiredArgsConstructor
public class Inbox {
    private final AccountRepository accounts;
    private final Notices notices;

    public Listing<NoticeView> of(Actor actor, Input<NoticeQuery> input) {
        NoticeQuery query = input.valid();
        return actor.hasInbox()
                ? notices.of(actor.code(), query.complaint(), marksOf(actor), query.paging())
                : new Listing<>(List.of(), 0);
    }

    public long unread(Actor actor) {
        return actor.hasInbox() && actor.letter() == null ? notices.countUnread(actor.code(), marksOf(actor)) : 0;
    }

    @Transactional
    public void markRead(Actor actor) {
        accounts.of(actor).readNoticesUpTo(notices.latest(actor.code()));
        notices.forgetMarks(actor.account());
    }

    /** For a complaint that the actor has opened. */
    @Transactional
    public void markRead(Actor actor, String complaint) {
        if (actor.hasInbox() && actor.letter() == null) {
            notices.markRead(actor.code(), complaint, actor.account());
        }
    }

    private ReadMarks marksOf(Actor actor) {
        return new ReadMarks(actor.account(), accounts.of(actor).lastReadNotice());
    }
}
