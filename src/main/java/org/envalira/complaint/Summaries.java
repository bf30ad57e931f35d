package org.envalira.complaint;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.envalira.account.Colleagues;
import org.envalira.account.member.Members;
import org.envalira.complaint.step.Step;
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
    private final Entries entries;
    private final EntryViews entryViews;
    private final Members members;
    private final Moment.Source time;
    private final TransactionTemplate reading;

    Summaries(
            Complaints complaints,
            ComplaintViews views,
            Entries entries,
            EntryViews entryViews,
            Members members,
            Moment.Source time,
            PlatformTransactionManager transactions) {
        this.complaints = complaints;
        this.views = views;
        this.entries = entries;
        this.entryViews = entryViews;
        this.members = members;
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
        return streamed(actor, ids, some -> of(actor, some));
    }

    /** With their histories, and of their entries the site checks, the remedies' texts and the corrections. */
    Stream<EntryQueries.Whole> streamedWithEvidence(Actor actor, List<Long> ids) {
        Colleagues colleagues = members.colleaguesOf(actor);
        return streamed(actor, ids, some -> {
            List<UUID> remedies = some.stream()
                    .flatMap(complaint -> complaint.history().stream())
                    .filter(line -> line.step().equals(Step.REPORT_REMEDY.code()))
                    .flatMap(line -> Stream.ofNullable(line.entryId()))
                    .toList();
            Map<Long, List<Entry>> read =
                    entries.forExport(actor, some.stream().map(Complaint::id).toList(), remedies).stream()
                            .collect(Collectors.groupingBy(Entry::complaintId));
            return some.stream()
                    .map(complaint -> new EntryQueries.Whole(
                            views.view(actor, complaint, colleagues),
                            entryViews.views(
                                    actor,
                                    read.getOrDefault(complaint.id(), List.of()),
                                    entry -> complaint,
                                    colleagues),
                            colleagues))
                    .toList();
        });
    }

    private <T> Stream<T> streamed(Actor actor, List<Long> ids, Function<List<Complaint>, List<T>> making) {
        return Stream.iterate(0, from -> from < ids.size(), from -> from + BATCH)
                .map(from -> ids.subList(from, Math.min(from + BATCH, ids.size())))
                .flatMap(batch ->
                        reading.execute(transaction -> making.apply(complaints.withIds(actor, batch))).stream());
    }
}
