package org.envalira.complaint;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.ToIntFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.envalira.complaint.view.Consent;
import org.envalira.complaint.view.EntryKind;
import org.envalira.directory.Actor;
import org.envalira.directory.OrganisationAdministration;
import org.envalira.directory.Role;

/** Random passings, consents, recalls and releases, beside a plain record of what the owner has agreed to. */
class SharingPropertyTest {

    private static final List<String> PARTIES = List.of("c", "h", "n", "s1", "s2");
    private static final List<String> NAMED = List.of("s1", "s2");

    record Act(String what, String by, String to) {}

    @Provide
    Arbitrary<String> parties() {
        return Arbitraries.of(PARTIES);
    }

    @Provide
    Arbitrary<List<Act>> acts() {
        return Combinators.combine(
                        Arbitraries.of(
                                "pass", "pass", "pass", "pass", "pass", "pass", "consent", "advance", "ask", "recall",
                                "release"),
                        parties(),
                        parties())
                .as(Act::new)
                .list()
                .ofMinSize(40)
                .ofMaxSize(200);
    }

    @Property(seed = "20141202", tries = 1500)
    void nothingReachesAnOperatorWithoutItsOwnersConsent(
            @ForAll("parties") String owner, @ForAll("acts") List<Act> acts) {
        Complaint complaint = Plain.after("NAMED n:name-operator:s2");
        SharingRules sharing = new SharingRules(
                complaint,
                new Entry(
                        complaint,
                        EntryKind.NOTE,
                        owner,
                        new Actor(UUID.randomUUID(), "", Role.HANDLER, null, null, null),
                        "",
                        Instant.EPOCH));
        Set<String> agreed = new HashSet<>(List.of(owner, "h", "n"));
        for (Act act : acts) {
            play(act, sharing, agreed);
            Set<String> readers = sharing.entry().readers().keySet();
            assertThat(readers).contains(owner).isSubsetOf(agreed);
            if (NAMED.contains(owner)) {
                assertThat(readers).filteredOn(NAMED::contains).containsOnly(owner);
            }
            int[] links = readers.stream()
                    .mapToInt(reader -> Math.min(3, PARTIES.indexOf(reader)))
                    .distinct()
                    .sorted()
                    .toArray();
            assertThat(links[links.length - 1] - links[0])
                    .as("no link of the chain is skipped")
                    .isEqualTo(links.length - 1);
        }
    }

    private static void play(Act act, SharingRules sharing, Set<String> agreed) {
        Entry entry = sharing.entry();
        String to = act.to();
        if (act.what().equals("pass")
                && entry.isReadBy(act.by())
                && sharing.obstacleToPassing(act.by(), to).isEmpty()) {
            sharing.pass(act.by(), to, false);
            assertThat(entry.isReadBy(to)).as("what is passed arrives").isTrue();
            agreed.add(act.by().equals(entry.owner()) ? to : entry.owner());
        } else if (act.what().equals("consent") && sharing.canBeConsentedFor(to)) {
            sharing.setConsent(to, Consent.GRANTED);
            assertThat(sharing.hasConsentFor(to)).as("a consent lets it pass").isTrue();
            agreed.add(to);
        } else if (act.what().equals("advance")
                && sharing.canBeConsentedFor(OrganisationAdministration.NAMED_OPERATORS)) {
            sharing.setConsent(OrganisationAdministration.NAMED_OPERATORS, Consent.GRANTED);
            agreed.addAll(NAMED);
        } else if (act.what().equals("ask") && sharing.lacksConsentFor(to)) {
            sharing.setConsent(to, Consent.REQUESTED);
        } else if (act.what().equals("recall") && !to.equals(entry.owner())) {
            sharing.recall(to);
            assertThat(entry.isReadBy(to)).isFalse();
            agreed.removeIf(operator -> !List.of("h", "n", entry.owner()).contains(operator)
                    && (operator.equals(to) || isBetween(entry.owner(), to, operator)));
        } else if (act.what().equals("release") && NAMED.contains(to) && !to.equals(entry.owner())) {
            sharing.release(to);
            agreed.removeIf(operator -> operator.equals(to) && !sharing.hasConsentInAdvance());
            agreed.add(sharing.hasConsentInAdvance() ? to : entry.owner());
        }
    }

    private static boolean isBetween(String owner, String middle, String end) {
        ToIntFunction<String> link = party -> Math.min(3, PARTIES.indexOf(party));
        return (link.applyAsInt(middle) - link.applyAsInt(owner)) * (link.applyAsInt(end) - link.applyAsInt(middle))
                > 0;
    }
}
