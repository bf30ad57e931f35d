package org.envalira.report;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.complaint.EntryQueries;
import org.envalira.complaint.Queue;
import org.envalira.complaint.view.EntryView;
import org.envalira.directory.Actor;
import org.envalira.directory.BorderView;
import org.envalira.directory.Borders;
import org.envalira.directory.Organisation;
import org.envalira.input.Download;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.sitecheck.FollowedCells;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** One PDF with a paragraph for each open complaint. An administration's can be handed across the table: it holds only what both read. */
@Service
@RequiredArgsConstructor
public class MeetingPapers {
    private static final int MOST_COMPLAINTS = 300;

    /** A meeting is of one border: the agreement's, unless another is given. */
    public record MeetingRequest(@Nullable String border) {}

    private final Borders borders;
    private final Queue queue;
    private final FollowedCells cells;
    private final Pdfs pdfs;
    private final AuditLog log;
    private final TransactionTemplate transactions;
    private final Clock clock;

    public Download pdf(Actor actor, Input<MeetingRequest> input) {
        actor.requireMember();
        BorderView border = input.valid((request, faults) -> borders.named(actor, request.border(), faults));
        List<CaseProgress> open = queue.allOpenWithEvidence(actor)
                .filter(whole -> whole.complaint().summary().border().equals(border.code()))
                .filter(whole -> !actor.isAdministration()
                        || whole.complaint()
                                .summary()
                                .parties()
                                .contains(whole.complaint().summary().neighbour()))
                .limit(MOST_COMPLAINTS + 1)
                .map(whole -> progressOf(actor, whole))
                .toList();
        if (open.size() > MOST_COMPLAINTS) {
            throw Refusal.conflict("meeting.too-many", MOST_COMPLAINTS);
        }
        transactions.executeWithoutResult(
                transaction -> log.record(actor.author(), AuditFact.of(Action.EXPORTED, "meeting", "pdf")));
        LocalDate today = LocalDate.now(clock);
        return Download.pdf("meeting-" + today + ".pdf", pdfs.meeting(actor.organisation(), border, today, open));
    }

    private CaseProgress progressOf(Actor actor, EntryQueries.Whole whole) {
        Organisation reader =
                actor.isAdministration() ? whole.complaint().summary().otherAdministration() : actor.organisation();
        List<EntryView> shared = EntryView.withCorrections(whole.entries().stream()
                .filter(entry -> entry.readers().contains(reader))
                .toList());
        return CaseProgress.of(whole.complaint(), shared, cells.of(actor, whole.complaint(), shared), clock.getZone());
    }
}
