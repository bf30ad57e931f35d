package org.envalira.complaint.register;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.envalira.complaint.step.State;
import org.envalira.input.Refusal;
import org.envalira.language.Coded;
import org.envalira.language.Phrase;
import org.jspecify.annotations.Nullable;

/** What each row of a register would do, given the complaints that its importer already has. */
public final class RegisterPlan {

    /** What becomes of a row. */
    public enum Effect implements Coded {
        ADD,
        /** It is a complaint that the other administration imported, or that was logged here. */
        JOIN,
        UPDATE,
        UNCHANGED,
        /** It has changed, but its complaint cannot follow. */
        LEAVE,
        FAULTY
    }

    /** A row, and the complaint that it already is, if any. */
    public record Planned(
            RegisterRows.Parsed row,
            Effect effect,
            @Nullable KnownComplaint known,
            List<Refusal.Fault> faults,
            List<Phrase> remarks) {}

    private final Map<String, KnownComplaint> byKey = new HashMap<>();
    private final NavigableMap<LocalDate, List<KnownComplaint>> othersByDay = new TreeMap<>();
    private final Map<String, Integer> linesByKey = new HashMap<>();
    private final Set<Long> taken = new HashSet<>();

    private RegisterPlan(List<KnownComplaint> known) {
        for (KnownComplaint complaint : known) {
            if (complaint.key() != null) {
                byKey.put(complaint.key(), complaint);
            } else if (complaint.state() != State.MERGED) {
                othersByDay
                        .computeIfAbsent(complaint.notifiedOn(), day -> new ArrayList<>())
                        .add(complaint);
            }
        }
    }

    /** In the order of the rows. Twins of the same day are paired first, so that a neighbouring row takes none of them. */
    public static List<Planned> of(List<RegisterRows.Parsed> rows, List<KnownComplaint> known) {
        RegisterPlan plan = new RegisterPlan(known);
        List<Planned> planned = rows.stream().map(plan::byKey).collect(Collectors.toCollection(ArrayList::new));
        planned.replaceAll(row -> plan.joined(row, 0));
        planned.replaceAll(row -> plan.joined(row, KnownComplaint.DAYS_APART));
        planned.replaceAll(plan::withLookalike);
        return planned;
    }

    private Planned byKey(RegisterRows.Parsed row) {
        OldComplaint old = row.complaint();
        if (old == null) {
            return new Planned(row, Effect.FAULTY, null, row.faults(), List.of());
        }
        Integer firstLine = linesByKey.putIfAbsent(old.key(), row.line());
        if (firstLine != null) {
            return faulty(row, Phrase.of("register.twice", String.valueOf(firstLine)));
        }
        KnownComplaint earlier = KnownComplaint.withKeyOf(old, byKey)
                .filter(found -> taken.add(found.id()) || old.key().equals(found.key()))
                .orElse(null);
        if (earlier == null) {
            return planned(row, Effect.ADD, null);
        }
        if (!earlier.isSameComplaintAs(old)) {
            return faulty(row, Phrase.of("register.number-taken", old.number(), earlier.notifiedOn()));
        }
        if (!earlier.untouched() || (earlier.shared() && !earlier.madeByUs())) {
            return earlier.isRewrittenIn(old)
                    ? planned(
                            row,
                            Effect.LEAVE,
                            earlier,
                            Phrase.of(earlier.untouched() ? "register.left.theirs" : "register.left.worked-on"))
                    : planned(row, Effect.UNCHANGED, earlier);
        }
        if (earlier.saysTheSameAs(updated(earlier, old))) {
            return planned(row, Effect.UNCHANGED, earlier);
        }
        return earlier.forwarded() && !old.forwarded() && old.state() != State.WITHDRAWN
                ? planned(row, Effect.LEAVE, earlier, Phrase.of("register.left.forwarded"))
                : planned(row, Effect.UPDATE, earlier);
    }

    /** The row as its complaint takes it: an accused operator that the other administration's row gave stays. */
    public static OldComplaint updated(KnownComplaint earlier, OldComplaint row) {
        RegisterFacts facts = earlier.facts();
        return earlier.shared() && facts != null ? row.with(row.facts().orAccusedOf(facts)) : row;
    }

    private Planned joined(Planned row, int daysApart) {
        OldComplaint old = row.row().complaint();
        if (old == null || row.effect() != Effect.ADD) {
            return row;
        }
        return resembling(old, daysApart)
                .filter(other -> other.isAtPlaceOf(old))
                .min(Comparator.comparingLong(
                        other -> Math.abs(ChronoUnit.DAYS.between(other.notifiedOn(), old.notifiedOn()))))
                .map(twin -> {
                    taken.add(twin.id());
                    return twin.endedAs(old)
                            ? planned(row.row(), Effect.JOIN, twin)
                            : planned(row.row(), Effect.JOIN, twin, Phrase.of("register.twin-differs", old.state()));
                })
                .orElse(row);
    }

    private Planned withLookalike(Planned row) {
        OldComplaint old = row.row().complaint();
        return old == null || row.effect() != Effect.ADD
                ? row
                : resembling(old, 0)
                        .findFirst()
                        .map(other -> planned(
                                row.row(),
                                Effect.ADD,
                                null,
                                Phrase.of(
                                        "register.lookalike",
                                        other.reference(),
                                        other.subject().place())))
                        .orElse(row);
    }

    private Stream<KnownComplaint> resembling(OldComplaint old, int daysApart) {
        return othersByDay
                .subMap(
                        old.notifiedOn().minusDays(daysApart),
                        true,
                        old.notifiedOn().plusDays(daysApart),
                        true)
                .values()
                .stream()
                .flatMap(List::stream)
                .filter(other -> !taken.contains(other.id()) && other.resembles(old, daysApart));
    }

    private static Planned planned(
            RegisterRows.Parsed row, Effect effect, @Nullable KnownComplaint known, Phrase... remarks) {
        return new Planned(
                row,
                effect,
                known,
                List.of(),
                Stream.concat(Arrays.stream(remarks), row.remarks().stream()).toList());
    }

    private static Planned faulty(RegisterRows.Parsed row, Phrase aboutItsNumber) {
        return new Planned(
                row, Effect.FAULTY, null, List.of(new Refusal.Fault("oldReference", aboutItsNumber)), List.of());
    }
}
