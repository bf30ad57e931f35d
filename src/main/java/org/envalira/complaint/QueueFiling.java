package org.envalira.complaint;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.EntityManager;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Presences;
import org.envalira.complaint.queue.Filed;
import org.envalira.complaint.queue.QueueIndex;
import org.springframework.stereotype.Component;

/** Says where a complaint stands in each party's queue. */
@Component
@RequiredArgsConstructor
class QueueFiling {
    private final EntityManager entities;
    private final QueueIndex index;
    private final Entries entries;
    private final Presences presences;

    /** After any change to a complaint or its entries. The caller holds its lock. Gives the parties whose chores have grown. */
    Set<String> refile(Complaint complaint) {
        Onward onward = entries.onward(complaint);
        Set<String> grown = new HashSet<>();
        for (String code : complaint.chain()) {
            boolean proxy = code.equals(complaint.home())
                    && !presences.of(complaint.complainant()).here();
            Chores chores = onward.choresOf(code, proxy ? List.of(code, complaint.complainant()) : List.of(code));
            if (chores.exceed(complaint.party(code).chores())) {
                grown.add(code);
            }
            complaint.party(code).note(chores);
        }
        Deadline deadline = complaint.deadline();
        index.refile(
                complaint.id(),
                listedBy(complaint).stream()
                        .map(code -> {
                            Party party = complaint.party(code);
                            return new QueueIndex.Filing(
                                    code,
                                    Filed.of(
                                            complaint.state().isOpen(),
                                            party.awaitedSince() != null
                                                    || party.chores().exceed(Chores.NONE)
                                                    || !Turns.toWriteTo(complaint, code, presences::of)
                                                            .isEmpty()),
                                    requireNonNullElse(deadline.endedOn(), deadline.lastDay()),
                                    deadline.lastDay());
                        })
                        .toList());
        return grown;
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
