package org.envalira.complaint;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Objects;
import lombok.RequiredArgsConstructor;
import org.envalira.complaint.queue.QueueIndex;
import org.envalira.complaint.queue.Tab;
import org.envalira.complaint.view.Consent;
import org.springframework.stereotype.Component;

/** Says where a complaint stands in each party's queue. */
@Component
@RequiredArgsConstructor
class QueueFiling {
    private final EntityManager entities;
    private final QueueIndex index;

    /** After any change to a complaint, or to the consents asked on it. The caller holds its lock. */
    void refile(Complaint complaint) {
        List<String> asked = entities.createQuery(
                        "select e.owner from Entry e join e.consents k where e.complaintId = :id and k = :asked",
                        String.class)
                .setParameter("id", complaint.id())
                .setParameter("asked", Consent.REQUESTED)
                .getResultList();
        List<QueueIndex.Filing> now = listedBy(complaint).stream()
                .map(code -> new QueueIndex.Filing(
                        code,
                        !complaint.state().isOpen()
                                ? Tab.ENDED
                                : complaint.party(code).awaitedSince() != null || asked.contains(code)
                                        ? Tab.NEEDS_US
                                        : Tab.WAITING,
                        requireNonNullElse(
                                complaint.deadline().endedOn(),
                                complaint.deadline().lastDay()),
                        complaint.deadline().lastDay()))
                .toList();
        index.refile(complaint.id(), now);
    }

    /** An import that was undone stays only with a party that has added something of its own, so that nothing is lost. */
    private List<String> listedBy(Complaint complaint) {
        if (!complaint.isImportUndone()) {
            return complaint.chain();
        }
        List<String> owners = entities.createQuery(
                        "select owner from Entry where complaintId = :id and id not in :rows", String.class)
                .setParameter("id", complaint.id())
                .setParameter(
                        "rows",
                        complaint.history().stream()
                                .map(HistoryLine::entryId)
                                .filter(Objects::nonNull)
                                .toList())
                .getResultList();
        return complaint.chain().stream()
                .filter(code -> owners.contains(code)
                        && !code.equals(complaint
                                .history()
                                .get(complaint.history().size() - 1)
                                .organisation()))
                .toList();
    }
}
