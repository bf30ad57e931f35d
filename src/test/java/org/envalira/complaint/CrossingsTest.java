package org.envalira.complaint;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.envalira.complaint.carried.CarriedComplaint;
import org.envalira.complaint.carried.CarriedLine;
import org.envalira.complaint.carried.Ledger;
import org.envalira.complaint.step.Outcome;
import org.envalira.complaint.step.Side;
import org.envalira.complaint.step.State;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.ComplaintDetails;
import org.envalira.complaint.view.Harm;
import org.envalira.directory.Actor;
import org.envalira.radio.Technology;
import org.envalira.testing.Drives;
import org.junit.jupiter.api.Test;

/** Two sides take random steps, while their letters are delayed, lost and doubled, and a side is sometimes restored from a backup. */
class CrossingsTest {
    private static final LocalDate DAY = LocalDate.of(2026, 3, 2);
    private static final List<String> ANDORRA = List.of("andorra-telecom", "sta");
    private static final List<String> FRANCE = List.of("anfr", "orange", "sfr");
    private static final HistoryMerge.Follower NOBODY = new HistoryMerge.Follower() {
        @Override
        public void changed(String organisation, Change change) {}

        @Override
        public void released(String operator) {}
    };

    private long ticks;

    private record Letter(long counter, CarriedComplaint complaint) {}

    private Moment now() {
        Instant instant = DAY.atStartOfDay(ZoneOffset.UTC).toInstant().plusSeconds(3600 * ++ticks);
        return new Moment(instant, LocalDate.ofInstant(instant, ZoneOffset.UTC), Drives.AGREEMENT.procedure());
    }

    /** All that it has done is kept, so that a restore can do only the first of it again. */
    private final class Installed {
        private final List<String> own;
        private final List<Runnable> deeds = new ArrayList<>();
        private final List<Letter> written = new ArrayList<>();
        private Complaint complaint;
        private Ledger ledger;

        Installed(List<String> own) {
            this.own = own;
            Moment now = now();
            run(() -> {
                complaint = new Complaint(
                        "AD-2026-000001",
                        new ComplaintDetails("Overspill", Harm.INTERFERENCE, Technology.LTE, null, "Pas"),
                        new Origin("andorra-telecom", "sta", "anfr", null),
                        Deadline.from(DAY, now.procedure()),
                        DAY,
                        now);
                ledger = Ledger.NEW;
            });
        }

        private void run(Runnable deed) {
            deeds.add(deed);
            deed.run();
        }

        private CarriedHistory history() {
            return new CarriedHistory(complaint, own == ANDORRA, own::contains);
        }

        void take(String organisation, Step step, String operator) {
            Moment now = now();
            boolean closing = step == Step.PROPOSE_CLOSURE;
            run(() -> {
                complaint.apply(
                        new Move(
                                step,
                                organisation,
                                now.today(),
                                operator,
                                null,
                                closing ? Outcome.values()[0] : null,
                                null,
                                null,
                                null,
                                null),
                        now);
                complaint.addToHistory(new HistoryLine(
                        step.code(),
                        organisation,
                        Actor.NO_ACCOUNT,
                        null,
                        null,
                        now.instant(),
                        false,
                        operator,
                        closing ? "outcome" : null,
                        null,
                        closing ? Outcome.values()[0].code() : null,
                        null));
            });
        }

        void takeAny(Random random) {
            Moment now = now();
            List<Runnable> possible = new ArrayList<>();
            for (String party : complaint.chain().stream().filter(own::contains).toList()) {
                for (Step step : Step.values()) {
                    List<String> about = step == Step.NAME_OPERATOR
                            ? List.of("orange", "sfr")
                            : step == Step.RELEASE_OPERATOR
                                    ? complaint.on(Side.NAMED)
                                    : Collections.singletonList(step == Step.REPLY ? party : null);
                    if (Turns.obstacleTo(complaint, step, party, now.today(), now)
                            .isEmpty()) {
                        about.forEach(operator -> possible.add(() -> take(party, step, operator)));
                    }
                }
            }
            if (!possible.isEmpty()) {
                possible.get(random.nextInt(possible.size())).run();
            }
        }

        Letter write() {
            written.add(new Letter(++ticks, history().told(ledger, complaint.history()::get)));
            return written.get(written.size() - 1);
        }

        void read(Letter letter) {
            Moment now = now();
            run(() -> {
                if (letter.counter() > ledger.heard()) {
                    ledger = new HistoryMerge(history(), letter.complaint(), NOBODY, ZoneOffset.UTC, now)
                            .run(ledger)
                            .withHeard(letter.counter());
                }
            });
        }

        void restore(int deedsKept) {
            deeds.subList(deedsKept, deeds.size()).clear();
            deeds.forEach(Runnable::run);
        }

        List<Object> standing() {
            return Arrays.asList(
                    complaint.state(),
                    complaint.outcome(),
                    complaint.deadline(),
                    new TreeSet<>(complaint.chain()),
                    new TreeSet<>(Turns.awaited(complaint)));
        }
    }

    private List<Installed> forwarded() {
        ticks = 0;
        Installed home = new Installed(ANDORRA);
        Installed neighbour = new Installed(FRANCE);
        home.take("sta", Step.FORWARD, null);
        neighbour.read(home.write());
        return List.of(home, neighbour);
    }

    private List<Installed> afterRandomPost(long seed, boolean restores) {
        Random random = new Random(seed);
        List<Installed> sides = forwarded();
        for (int turn = 0; turn < 40; turn++) {
            int which = random.nextInt(2);
            Installed side = sides.get(which);
            List<Letter> post = sides.get(1 - which).written;
            int choice = random.nextInt(20);
            if (choice < 7) {
                side.takeAny(random);
            } else if (choice < 13) {
                side.write();
            } else if (choice < 19 && !post.isEmpty()) {
                side.read(post.get(Math.max(0, post.size() - 1 - random.nextInt(3))));
            } else if (choice == 19 && restores) {
                side.restore(2 + random.nextInt(side.deeds.size() - 1));
            }
        }
        for (int round = 0; round < 2; round++) {
            Letter fromHome = sides.get(0).write();
            sides.get(0).read(sides.get(1).write());
            sides.get(1).read(fromHome);
        }
        return sides;
    }

    @Property(tries = 1500, seed = "30")
    void bothSidesEndInOneStateWithOneDeadline(@ForAll long seed, @ForAll boolean restores) {
        List<Installed> sides = afterRandomPost(seed, restores);
        assertThat(sides.get(1).standing()).isEqualTo(sides.get(0).standing());
    }

    @Property(tries = 500, seed = "31")
    void theyHaveTheSameStepsAndAgreeOnWhichCrossed(@ForAll long seed) {
        List<CarriedComplaint> told = afterRandomPost(seed, false).stream()
                .map(side -> side.write().complaint())
                .toList();
        assertThat(told.get(0).crossed())
                .containsExactlyInAnyOrderElementsOf(told.get(1).crossed());
        assertThat(told.get(0).seen())
                .isEqualTo(told.get(1).lines().stream().map(CarriedLine::id).toList());
        assertThat(told.get(1).seen())
                .isEqualTo(told.get(0).lines().stream().map(CarriedLine::id).toList());
    }

    @Test
    void ofTwoProposalsThatCrossThatOfTheComplainantsSideCounts() {
        List<Installed> sides = forwarded();
        sides.get(0).take("sta", Step.PROPOSE_CLOSURE, null);
        sides.get(1).take("anfr", Step.PROPOSE_CLOSURE, null);
        Letter fromHome = sides.get(0).write();
        sides.get(0).read(sides.get(1).write());
        sides.get(1).read(fromHome);
        assertThat(sides)
                .extracting(side -> side.complaint.standing().closureProposer())
                .containsOnly("sta");
    }

    @Test
    void aStepThatHadNotSeenAWithdrawalDoesNotCountThoughThatWasTakenBack() {
        List<Installed> sides = forwarded();
        sides.get(0).take("andorra-telecom", Step.WITHDRAW, null);
        sides.get(0).take("andorra-telecom", Step.REINSTATE, null);
        sides.get(1).take("anfr", Step.ACKNOWLEDGE, null);
        sides.get(0).read(sides.get(1).write());
        assertThat(sides.get(0).complaint.state()).isEqualTo(State.FORWARDED);
    }
}
