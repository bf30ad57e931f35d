package org.envalira.escalation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.Procedure;
import org.envalira.complaint.view.Summary;
import org.envalira.complaint.view.Timing;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.PersonErased;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** What the ladder has done about a complaint, and what it does next. */
@Service
@Transactional(readOnly = true)
@RequiredArgsConstructor
public class Escalations {
    /**
     * A rung, or a reminder to the reader's own organisation.
     *
     * @param day null for a reminder
     * @param people those told in the reader's own organisation
     */
    public record Passed(
            @Nullable Integer day,
            int level,
            LocalDate on,
            List<Organisation> told,
            @Nullable String people) {}

    /** The rung that comes next. */
    public record Coming(int day, int level, LocalDate on) {}

    /** A complaint's ladder. Nothing comes next once it has ended. */
    public record Progress(List<Passed> passed, @Nullable Coming next) {}

    private final SentAlarms sent;
    private final Agreement agreement;

    /** Others' reminders are left out: those to an administration would tell a named operator about its competitors. */
    public Progress of(Actor actor, Summary complaint) {
        Map<List<Object>, List<SentAlarm>> rounds = new LinkedHashMap<>();
        sent
                .findByComplaintAndOrganisationInOrderBySentOnAscRungDayAsc(
                        complaint.reference(),
                        complaint.parties().stream().map(Organisation::code).toList())
                .stream()
                .filter(alarm -> alarm.rungDay() != null || alarm.organisation().equals(actor.code()))
                .forEach(alarm -> rounds.computeIfAbsent(
                                Arrays.asList(alarm.sentOn(), alarm.rungDay()), key -> new ArrayList<>())
                        .add(alarm));
        List<Passed> passed = rounds.values().stream()
                .map(alarms -> new Passed(
                        alarms.get(0).rungDay(),
                        alarms.get(0).level(),
                        alarms.get(0).sentOn(),
                        complaint.parties().stream()
                                .filter(party -> alarms.stream()
                                        .anyMatch(alarm -> alarm.organisation().equals(party.code())))
                                .toList(),
                        alarms.stream()
                                .filter(alarm -> alarm.organisation().equals(actor.code()))
                                .map(SentAlarm::names)
                                .findFirst()
                                .orElse(null)))
                .toList();
        Timing timing = complaint.timing();
        Procedure.Rung next = agreement.procedure().stretchedTo(timing.days()).rungAfter(timing.day());
        return new Progress(
                passed,
                complaint.state().isOpen()
                        ? new Coming(
                                next.day(),
                                Math.max(next.level(), timing.escalationLevel()),
                                timing.notifiedOn().plusDays(next.day()))
                        : null);
    }

    @EventListener
    @Transactional(propagation = Propagation.MANDATORY)
    public void forget(PersonErased person) {
        sent.findByOrganisationAndToldContaining(person.organisation(), person.email())
                .forEach(alarm -> alarm.forget(person.email()));
    }
}
