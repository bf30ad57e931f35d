package org.envalira.complaint;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.UUID;
import java.util.regex.Pattern;
import org.envalira.complaint.step.Outcome;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.ComplaintDetails;
import org.envalira.complaint.view.Harm;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.OrganisationKind;
import org.envalira.directory.Role;
import org.envalira.language.Coded;
import org.envalira.radio.Technology;
import org.envalira.testing.Drives;

/** Complaints on the plain rules, with no application. "c" complains, through "h" and "n", of "s1" and "s2". */
final class Plain {
    static final LocalDate START = LocalDate.of(2026, 11, 1);

    private Plain() {}

    static Moment on(int day) {
        return new Moment(
                START.plusDays(day).atStartOfDay(ZoneOffset.UTC).toInstant(),
                START.plusDays(day),
                Drives.AGREEMENT.procedure());
    }

    static Actor actor(String code) {
        return new Actor(
                new UUID(0, 1), "", Role.HANDLER, new Organisation(code, OrganisationKind.OPERATOR, "AD"), null, null);
    }

    /** Each step is written as "h:forward", or with its operator as "n:name-operator:s1", and is taken on the first day. */
    static Complaint after(String steps) {
        Complaint complaint = new Complaint(
                "AD-1",
                new ComplaintDetails("Title", Harm.INTERFERENCE, Technology.LTE, "800", "Place"),
                new Origin("c", "h", "n", null),
                Deadline.from(START, on(0).procedure()),
                START,
                on(0));
        complaint.addToHistory(HistoryLine.of(Step.REPORT, actor("c"), on(0)));
        Pattern.compile("\\S+")
                .matcher(steps.replace("NAMED", "h:forward n:acknowledge n:name-operator:s1"))
                .results()
                .forEach(step -> take(complaint, step.group(), 0));
        return complaint;
    }

    static void take(Complaint complaint, String written, int day) {
        String[] parts = written.split(":");
        Step step = Coded.find(Step.class, parts[1]).orElseThrow();
        String operator = step == Step.REPLY ? parts[0] : parts.length > 2 ? parts[2] : null;
        complaint.apply(
                new Move(step, parts[0], on(day).today(), operator, null, Outcome.DUPLICATE, START, "AD-2", null, null),
                on(day));
        HistoryLine line = HistoryLine.of(step, actor(parts[0]), on(day)).about(operator);
        complaint.addToHistory(
                step == Step.PROPOSE_CLOSURE ? line.changing("outcome", null, Outcome.DUPLICATE.code()) : line);
    }
}
