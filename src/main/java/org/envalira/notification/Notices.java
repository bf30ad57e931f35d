package org.envalira.notification;

import java.time.Clock;
import java.util.Collection;
import java.util.UUID;
import lombok.RequiredArgsConstructor;
import org.envalira.input.Listing;
import org.envalira.input.Paging;
import org.envalira.mail.Outbox;
import org.envalira.mail.Recipient;
import org.springframework.data.domain.PageRequest;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Every organisation's inbox. */
@Service
@Transactional(propagation = Propagation.MANDATORY)
@RequiredArgsConstructor
public class Notices {
    public static final int MOST_COUNTED = 100;

    private final NoticeRepository notices;
    private final Outbox outbox;
    private final Clock clock;

    public void post(String organisation, NoticeContent content, Collection<Recipient> recipients) {
        Notice notice = notices.save(new Notice(organisation, content, clock.instant()));
        recipients.forEach(recipient -> outbox.add(organisation, recipient, content.asMail(), notice.id()));
    }

    /** Their mail is deleted too, whether or not it was sent. */
    public void withdraw(String organisation, String complaint) {
        notices.withdraw(organisation, complaint);
    }

    public void withdraw(String organisation, UUID entry) {
        notices.withdraw(organisation, entry);
    }

    /** For a person who is erased. An address is always the last of a notice's names. */
    public void withdrawNaming(String address) {
        notices.withdrawWithNamesEnding("\n" + address);
    }

    /** Newest first; of one complaint, or of all when the reference is empty. */
    public Listing<NoticeView> of(String organisation, String complaint, long lastRead, Paging paging) {
        var page = notices.inbox(organisation, complaint, PageRequest.of(paging.page(), paging.size()));
        return new Listing<>(page.getContent(), page.getTotalElements()).map(notice -> notice.view(lastRead));
    }

    /** It stops at {@link #MOST_COUNTED}, so that a neglected inbox does not slow every page. */
    public long countAfter(String organisation, long lastRead) {
        return notices.countAfter(organisation, lastRead, MOST_COUNTED);
    }

    public long latest(String organisation) {
        return notices.latest(organisation);
    }
}
