package org.envalira.escalation;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.envalira.agreement.Procedure;
import org.envalira.complaint.EscalationCandidates;

/** What is due on a day. Only ever the latest of each kind, so that downtime or a late start brings no flood. */
record Ladder(Procedure procedure, EscalationCandidates.Candidate complaint, LocalDate today) {
    List<Alarm> dueTo(EscalationCandidates.CandidateParty party) {
        return Stream.concat(rung(party).stream(), reminder(party).stream()).toList();
    }

    private Optional<Alarm> rung(EscalationCandidates.CandidateParty party) {
        return procedure
                .rungOn(daysSince(complaint.notifiedOn()))
                .filter(rung -> complaint.notifiedOn().plusDays(rung.day()).isAfter(complaint.quietUntil()))
                .map(rung -> {
                    LocalDate deadline = complaint.about().deadline();
                    String key = today.isAfter(deadline)
                            ? "notice.rung.overdue"
                            : today.equals(deadline)
                                    ? "notice.rung.last-day"
                                    : "notice.rung.level-" + complaint.about().level();
                    return new Alarm(
                            "rung " + complaint.notifiedOn() + " " + rung.day() + " " + party.term(), rung.day(), key);
                });
    }

    private Optional<Alarm> reminder(EscalationCandidates.CandidateParty party) {
        return reminderDays(party)
                .filter(day -> !day.isAfter(today))
                .max(Comparator.naturalOrder())
                .map(day -> new Alarm(
                        "reminder " + day + " " + party.term(),
                        null,
                        party.answerBy() != null && today.isAfter(party.answerBy())
                                ? "notice.answer-overdue"
                                : "notice.stalled"));
    }

    /** The last day of a reminder for a stalled wait, the next such day, and the day after the answer was due. */
    private Stream<LocalDate> reminderDays(EscalationCandidates.CandidateParty party) {
        LocalDate since = party.awaitedSince();
        if (since == null) {
            return Stream.empty();
        }
        long rounds = daysSince(since) / procedure.stalledDays();
        Stream<LocalDate> stalled = LongStream.of(rounds, rounds + 1)
                .filter(round -> round > 0)
                .mapToObj(round -> since.plusDays(round * procedure.stalledDays()));
        return Stream.concat(stalled, Stream.ofNullable(party.answerBy()).map(day -> day.plusDays(1)));
    }

    LocalDate nextDay() {
        LocalDate rung = complaint
                .notifiedOn()
                .plusDays(procedure.rungAfter(daysSince(complaint.notifiedOn())).day());
        return complaint.parties().stream()
                .flatMap(this::reminderDays)
                .filter(today::isBefore)
                .reduce(rung, BinaryOperator.minBy(Comparator.<LocalDate>naturalOrder()));
    }

    private int daysSince(LocalDate day) {
        return (int) ChronoUnit.DAYS.between(day, today);
    }
}
