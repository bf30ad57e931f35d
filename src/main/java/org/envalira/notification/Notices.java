package org.envalira.notification;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import lombok.RequiredArgsConstructor;
import org.envalira.input.Listing;
import org.envalira.input.Paging;
import org.envalira.mail.MailRhythm;
import org.envalira.mail.Outbox;
import org.envalira.mail.Recipient;
import org.springframework.data.domain.PageRequest;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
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
    private final JdbcClient database;
    private final Clock clock;

    public void post(String organisation, NoticeContent content, Map<Recipient, MailRhythm> recipients) {
        Notice notice = notices.save(new Notice(organisation, content, clock.instant()));
        recipients.forEach((recipient, rhythm) -> {
            if (content.waitsFor(rhythm)) {
                outbox.addToDigest(organisation, recipient, content.asLineOfDigest(), notice.id(), rhythm);
            } else {
                outbox.add(organisation, recipient, content.asMail(), notice.id());
            }
        });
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
    public Listing<NoticeView> of(String organisation, String complaint, ReadMarks reader, Paging paging) {
        var page = notices.inbox(organisation, complaint, PageRequest.of(paging.page(), paging.size()));
        Map<String, Long> marks = new HashMap<>();
        database.sql("select complaint, notice_id from notice_mark where account_id = ?")
                .param(reader.account())
                .query((RowCallbackHandler) row -> marks.put(row.getString(1), row.getLong(2)));
        return new Listing<>(page.getContent(), page.getTotalElements())
                .map(notice -> notice.view(Math.max(reader.lastRead(), marks.getOrDefault(notice.complaint(), 0L))));
    }

    /** It stops at {@link #MOST_COUNTED}, so that a neglected inbox does not slow every page. */
    public long countUnread(String organisation, ReadMarks reader) {
        return notices.countAfter(organisation, reader.account(), reader.lastRead(), MOST_COUNTED);
    }

    /** Writes only if some of the complaint's notices are unread. */
    public void markRead(String organisation, String complaint, UUID account) {
        Map<String, Object> key = Map.of("organisation", organisation, "complaint", complaint, "account", account);
        database.sql(
                        "select max(n.id) from notice n join account a on a.id = :account where n.complaint = :complaint and n.organisation = :organisation and n.id > a.last_read_notice and "
                                + NoticeRepository.UNMARKED)
                .params(key)
                .query(Long.class)
                .optional()
                .ifPresent(latest -> {
                    database.sql("select id from account where id = :account for update")
                            .params(key)
                            .query(UUID.class)
                            .single();
                    database.sql("delete from notice_mark where account_id = :account and complaint = :complaint")
                            .params(key)
                            .update();
                    database.sql(
                                    "insert into notice_mark (account_id, complaint, notice_id) values (:account, :complaint, :latest)")
                            .params(key)
                            .param("latest", latest)
                            .update();
                });
    }

    /** For when the account has read all. */
    public void forgetMarks(UUID account) {
        database.sql("delete from notice_mark where account_id = ?")
                .param(account)
                .update();
    }

    /** Their mail goes with them. */
    public void deleteBefore(Instant moment) {
        database.sql("delete from notice where at < ?")
                .param(moment.atOffset(ZoneOffset.UTC))
                .update();
    }

    public long latest(String organisation) {
        return notices.latest(organisation);
    }
}
