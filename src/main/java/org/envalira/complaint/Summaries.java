package org.envalira.complaint;

import java.util.List;
import java.util.stream.Stream;
import org.envalira.complaint.view.Summary;
import org.envalira.directory.Actor;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** What an actor may know of many complaints, in their order. */
@Component
class Summaries {
    private static final int BATCH = 200;

    private final Complaints complaints;
    private final ComplaintViews views;
    private final Moment.Source time;
    private final TransactionTemplate reading;

    Summaries(
            Complaints complaints, ComplaintViews views, Moment.Source time, PlatformTransactionManager transactions) {
        this.complaints = complaints;
        this.views = views;
        this.time = time;
        this.reading = new TransactionTemplate(transactions);
        reading.setReadOnly(true);
    }

    List<Summary> of(Actor actor, List<Complaint> some) {
        Moment now = time.now();
        return some.stream()
                .map(complaint -> views.summary(actor, complaint, now))
                .toList();
    }

    /** Used outside a transaction, the stream holds one batch at a time, and no connection in between. */
    Stream<Summary> streamed(Actor actor, List<Long> ids) {
        return Stream.iterate(0, from -> from < ids.size(), from -> from + BATCH)
                .map(from -> ids.subList(from, Math.min(from + BATCH, ids.size())))
                .flatMap(batch -> reading.execute(transaction -> of(actor, complaints.withIds(actor, batch))).stream());
    }
}
