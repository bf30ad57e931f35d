package org.envalira.escalation;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Notifier;
import org.envalira.agreement.Versions;
import org.envalira.complaint.EscalationCandidates;
import org.envalira.directory.contact.Confirmations;
import org.envalira.mail.Recipient;
import org.envalira.notification.NoticeContent;
import org.envalira.notification.NoticeKind;
import org.envalira.runtime.Jobs;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;

/** Runs the ladder, at start-up and then at every interval. Each complaint is a transaction of its own. */
@Service
@RequiredArgsConstructor
public class Sweep {

    private volatile Instant lastRun = Instant.EPOCH;

    private final EscalationCandidates candidates;
    private final SentAlarms sent;
    private final Notifier notifier;
    private final Confirmations confirmations;
    private final Versions versions;
    private final Clock clock;

    @Scheduled(fixedDelayString = "${envalira.sweep-every}")
    public void run() {
        Jobs.forEach(
                candidates.due(),
                "A complaint could not be escalated",
                complaint -> candidates.look(complaint, this::climb));
        confirmations.askWhereDue();
        lastRun = clock.instant();
    }

    public Instant lastRun() {
        return lastRun;
    }

    private LocalDate climb(EscalationCandidates.Candidate complaint, LocalDate today) {
        Ladder ladder = new Ladder(
                versions.procedure().stretchedTo((int) ChronoUnit.DAYS.between(
                        complaint.notifiedOn(), complaint.about().deadline())),
                complaint,
                today);
        NoticeContent.About about = complaint.about();
        for (EscalationCandidates.CandidateParty party : complaint.parties()) {
            for (Alarm alarm : ladder.dueTo(party)) {
                if (!sent.existsByComplaintAndOrganisationAndName(
                        about.reference(), party.organisation(), alarm.name())) {
                    List<Recipient> told = alarm.day() == null
                            ? notifier.tell(
                                    party.organisation(),
                                    party.assignee(),
                                    NoticeContent.of(NoticeKind.REMINDER, about, alarm.sentenceKey()))
                            : notifier.tellUpTo(
                                    about.level(),
                                    party.organisation(),
                                    party.assignee(),
                                    NoticeContent.of(NoticeKind.ESCALATION, about, alarm.sentenceKey()));
                    sent.save(new SentAlarm(about, party.organisation(), alarm, today, told));
                }
            }
        }
        return ladder.nextDay();
    }
}
