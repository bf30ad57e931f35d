package org.envalira.complaint;

import java.util.List;
import lombok.RequiredArgsConstructor;
import org.envalira.account.HandlerLeft;
import org.envalira.directory.Actor;
import org.envalira.directory.WordForManagers;
import org.envalira.notification.NoticeContent;
import org.envalira.notification.NoticeKind;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Takes the complaints off a handler who has left, and tells the managers of each open one. */
@Component
@RequiredArgsConstructor
class Unassignment {
    private final Complaints complaints;
    private final ComplaintRecorder recorder;
    private final JdbcClient database;
    private final ApplicationEventPublisher events;
    private final Moment.Source time;

    @EventListener
    void unassign(HandlerLeft left) {
        Actor manager = left.manager();
        List<Long> ids = database.sql(
                        "select complaint_id from party where organisation = ? and assignee = ? order by complaint_id")
                .params(manager.code(), left.account())
                .query((row, number) -> row.getLong(1))
                .list();
        for (Complaint complaint : ids.isEmpty() ? List.<Complaint>of() : complaints.withIds(manager, ids)) {
            complaints.lock(manager, complaint);
            recorder.record(manager, complaint, complaint.assign(manager.code(), null));
            if (complaint.state().isOpen()) {
                events.publishEvent(new WordForManagers(
                        manager.code(),
                        NoticeContent.of(NoticeKind.ASSIGNED, complaint.about(time.now()), "notice.unassigned")));
            }
        }
    }
}
