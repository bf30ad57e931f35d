package org.envalira.escalation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.account.Presences;
import org.envalira.agreement.Procedure;
import org.envalira.agreement.Versions;
import org.envalira.complaint.view.Summary;
import org.envalira.complaint.view.Timing;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.PersonErased;
import org.envalira.mail.Outbox;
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
     * @param notTold the parties that it was due to, and that have no account and were sent no mail
     * @param people those told in the reader's own organisation
     */
    public record Passed(
            @Nullable Integer day,
            int level,
            LocalDate on,
            List<Organisation> told,
            List<Organisation> notTold,
            @Nullable String people) {}

    /**
     * The rung that comes next.
     *
     * @param byLetter the parties that will hear of it only if someone writes to them
     */
    public record Coming(int day, int level, LocalDate on, List<Organisation> byLetter) {}

    /** A complaint's ladder. Nothing comes next once it has ended. */
    public record Progress(List<Passed> passed, @Nullable Coming next) {}

    private final Presences presences;
    private final SentAlarms sent;
    private final Versions versions;
    private final Outbox outbox;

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
                        partiesOf(complaint, alarms.stream().filter(this::arrived)),
                        partiesOf(complaint, alarms.stream().filter(alarm -> !arrived(alarm))),
                        alarms.stream()
                                .filter(alarm -> alarm.organisation().equals(actor.code()))
                                .map(SentAlarm::names)
                                .findFirst()
                                .orElse(null)))
                .toList();
        Timing timing = complaint.timing();
        Procedure.Rung next = versions.procedure().stretchedTo(timing.days()).rungAfter(timing.day());
        return new Progress(
                passed,
                complaint.state().isOpen()
                        ? new Coming(
                                next.day(),
                                Math.max(next.level(), timing.escalationLevel()),
                                timing.notifiedOn().plusDays(next.day()),
                                complaint.parties().stream()
                                        .filter(party -> presences
                                                        .of(party.code())
                                                        .isByLetter()
                                                && !presences.of(party.code()).paired())
                                        .toList())
                        : null);
    }

    /** In an inbox that somebody opens, or by mail. */
    private boolean arrived(SentAlarm alarm) {
        return !alarm.told().isEmpty()
                && (outbox.isOn() || presences.of(alarm.organisation()).here());
    }

    private static List<Organisation> partiesOf(Summary complaint, Stream<SentAlarm> alarms) {
        List<String> codes = alarms.map(SentAlarm::organisation).toList();
        return complaint.parties().stream()
                .filter(party -> codes.contains(party.code()))
                .toList();
    }

    @EventListener
    @Transactional(propagation = Propagation.MANDATORY)
    public void forget(PersonErased person) {
        sent.findByOrganisationAndToldContaining(person.organisation(), person.email())
                .forEach(alarm -> alarm.forget(person.email()));
    }
}
