package org.envalira.complaint;

import jakarta.persistence.EntityManager;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.function.BiFunction;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Presences;
import org.envalira.notification.NoticeContent;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * The escalation ladder's view of the complaints: parties and dates, and not a word of their content. It is the one
 * way in without an Actor, so a test holds that only the ladder uses it.
 */
@Service
@RequiredArgsConstructor
public class EscalationCandidates {
    /**
     * An open complaint.
     *
     * @param quietUntil for one that was imported, that day: what fell due by then is not sent
     */
    public record Candidate(
            NoticeContent.About about, LocalDate notifiedOn, LocalDate quietUntil, List<CandidateParty> parties) {}

    /**
     * One of its parties.
     *
     * @param term differs when an operator is released and named anew
     */
    public record CandidateParty(
            String organisation,
            int term,
            @Nullable UUID assignee,
            @Nullable LocalDate awaitedSince,
            @Nullable LocalDate answerBy) {}

    private final Complaints complaints;
    private final EntityManager entities;
    private final QueueFiling filing;
    private final Presences presences;
    private final Moment.Source time;

    /** The complaints that changed, or whose next day has come, since they were last looked at. */
    @Transactional(readOnly = true)
    public List<Long> due() {
        return entities.createQuery("select id from Complaint where nextCheckOn <= :today order by id", Long.class)
                .setParameter("today", time.now().today())
                .getResultList();
    }

    /**
     * Runs a check of one complaint under its lock, so that two instances never check it at once.
     *
     * @param check is given the complaint and today, and returns the day of the next check
     */
    @Transactional
    public void look(long id, BiFunction<Candidate, LocalDate, LocalDate> check) {
        Complaint complaint = entities.find(Complaint.class, id);
        complaints.lock(complaint);
        Moment now = time.now();
        if (complaint.nextCheckOn() != null && !complaint.nextCheckOn().isAfter(now.today())) {
            filing.refile(complaint);
            List<CandidateParty> parties = complaint.chain().stream()
                    // The paired installation warns its own people.
                    .filter(code -> !complaint.carried() || !presences.of(code).paired())
                    .map(code -> {
                        Party party = complaint.party(code);
                        return new CandidateParty(
                                code, party.joinedAfter(), party.assignee(), party.awaitedSince(), party.answerBy());
                    })
                    .toList();
            complaint.checkAgainOn(check.apply(
                    new Candidate(
                            complaint.about(now),
                            complaint.deadline().notifiedOn(),
                            complaint.registerFacts() == null ? LocalDate.MIN : complaint.loggedOn(),
                            parties),
                    now.today()));
        }
    }
}
