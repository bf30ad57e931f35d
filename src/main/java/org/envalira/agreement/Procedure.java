package org.envalira.agreement;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * The days of a complaint, counted from the day the operator told its administration. The deadline is the agreement's;
 * the rest is the product's convention.
 *
 * @param reopenDays after a confirmation, in which a complaint can be reopened even past its deadline
 * @param stalledDays of waiting on one party, after which it is reminded
 * @param rungs the escalation ladder, by rising day
 */
public record Procedure(
        int deadlineDays,
        int reopenDays,
        int stalledDays,
        List<Rung> rungs,
        int repeatLastRungDays,
        int confirmContactsMonths,
        int withdrawalMonths) {

    /** A day on which contacts up to a level are told. */
    public record Rung(int day, int level) {}

    /** For another deadline: rungs before it keep their share of the time, and later ones their distance from it. */
    public Procedure stretchedTo(int days) {
        return days == deadlineDays
                ? this
                : new Procedure(
                        days,
                        reopenDays,
                        stalledDays,
                        rungs.stream()
                                .map(rung -> new Rung(
                                        rung.day() < deadlineDays
                                                ? rung.day() * days / deadlineDays
                                                : rung.day() - deadlineDays + days,
                                        rung.level()))
                                .toList(),
                        repeatLastRungDays,
                        confirmContactsMonths,
                        withdrawalMonths);
    }

    public LocalDate deadline(LocalDate notifiedOn) {
        return notifiedOn.plusDays(deadlineDays);
    }

    /** The highest rung reached on a day. The last one repeats for ever. */
    public Optional<Rung> rungOn(int day) {
        Rung last = rungs.get(rungs.size() - 1);
        if (day >= last.day()) {
            return Optional.of(new Rung(day - (day - last.day()) % repeatLastRungDays, last.level()));
        }
        return rungs.stream().filter(rung -> rung.day() <= day).reduce((lower, higher) -> higher);
    }

    public Rung rungAfter(int day) {
        return rungs.stream().filter(rung -> rung.day() > day).findFirst().orElseGet(() -> {
            Rung reached = rungOn(day).orElseThrow();
            return new Rung(reached.day() + repeatLastRungDays, reached.level());
        });
    }

    public int levelOn(int day) {
        return rungOn(day).map(Rung::level).orElse(0);
    }
}
