package org.envalira.escalation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.envalira.testing.Answer;
import org.envalira.testing.Caller;
import org.envalira.testing.Json;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Random steps, entries, corrections, consents, absences and days, with what must hold after each. */
class ModelIT extends TimedCast {
    private static final List<String> PARTIES = List.of("andorra-telecom", "sta", "anfr", "orange", "sfr");
    private static final List<String> NAMED = List.of("orange", "sfr");
    private static final Set<String> ASIDE =
            Set.of("escalate", "withdraw", "reject", "merge", "propose-closure", "correct-notice-date");

    /** The id of each contact that says that an organisation's handler is away. */
    private final Map<String, String> absences = new HashMap<>();

    private final Set<String> done = new TreeSet<>();
    private final Random random = new Random(20141202);
    private String reference;
    private String last;

    @AfterEach
    void comeBack() {
        List.copyOf(absences.keySet()).forEach(this::leaveOrReturn);
    }

    @Test
    void whoeverIsAwaitedHasATaskAndIsToldAndWhatIsPassedArrives() {
        for (int run = 0; run < 5; run++) {
            reference = reported();
            Set<String> before = Set.of("sta");
            for (int acts = 0; acts < 50; acts++) {
                String actor = any(random.nextBoolean() && !before.isEmpty()
                                ? new TreeSet<>(before).stream().toList()
                                : PARTIES)
                        .orElseThrow();
                List<String> earlier = recipientsOf(reference);
                act(actor);
                sweep();
                Set<String> now = withATask();
                List<String> told = new ArrayList<>(recipientsOf(reference));
                earlier.forEach(told::remove);
                for (String party : now) {
                    if (!before.contains(party) && !party.equals(actor)) {
                        assertThat(told)
                                .as("somebody present at %s is told, after %s by %s", party, last, actor)
                                .anyMatch(address -> address.endsWith("@" + party + ".example")
                                        && !(absences.containsKey(party) && address.startsWith("handler@")));
                    }
                }
                before = now;
            }
            endAllComplaints();
        }
        assertThat(done)
                .as("the walk gets far enough")
                .contains("reply", "report-remedy", "readers", "consents", "consent-requests", "recall", "correction");
    }

    private Set<String> withATask() {
        Set<String> needed = new HashSet<>();
        for (String party : PARTIES) {
            Answer seen = handler(party).get("/complaints/" + reference);
            if (seen.status() == 200) {
                boolean listed = Json.column(handler(party).items("/complaints?tab=needs-us"), "reference")
                        .contains(reference);
                if (seen.json().get("ourTurn").asBoolean()) {
                    assertThat(listed)
                            .as("%s is awaited, so its queue says so", party)
                            .isTrue();
                    assertThat(Json.texts(seen.json().get("steps")))
                            .as("%s can move it on", party)
                            .anyMatch(step -> !ASIDE.contains(step));
                }
                if (listed) {
                    needed.add(party);
                }
            }
        }
        return needed;
    }

    private void act(String party) {
        Caller caller = handler(party);
        Answer seen = caller.get("/complaints/" + reference);
        if (seen.status() != 200) {
            passDays(1 + random.nextInt(4));
            return;
        }
        switch (random.nextInt(10)) {
            case 0 -> {
                caller.post("/complaints/" + reference + "/assignee", "assignee", "handler@" + party + ".example")
                        .has(200);
                leaveOrReturn(party);
            }
            case 1 -> caller.post("/complaints/" + reference + "/notes", "text", "More");
            case 2 -> correct(party);
            case 3, 4, 5 -> share(party);
            default ->
                any(Json.texts(seen.json().get("steps")).stream()
                                .filter(step ->
                                        !step.equals("merge") && (!ASIDE.contains(step) || random.nextInt(12) == 0))
                                .toList())
                        .ifPresent(step -> take(caller, step, seen.json()));
        }
    }

    private void take(Caller caller, String step, JsonNode complaint) {
        List<String> named = NAMED.stream()
                .filter(Json.texts(complaint.get("parties"))::contains)
                .toList();
        any(step.equals("release-operator") ? named : NAMED).ifPresent(operator -> {
            caller.step(
                            reference,
                            step,
                            "text",
                            "Words",
                            "lateReason",
                            "Snow",
                            "operator",
                            operator,
                            "outcome",
                            "duplicate",
                            "notifiedOn",
                            complaint.get("notifiedOn").asString())
                    .has(200);
            did(step);
        });
    }

    private void leaveOrReturn(String party) {
        String absence = absences.remove(party);
        if (absence != null) {
            manager(party).call("DELETE", "/contacts/" + absence).has(204);
        } else {
            absences.put(
                    party,
                    manager(party)
                            .post(
                                    "/contacts",
                                    "name",
                                    "Away",
                                    "email",
                                    "handler@" + party + ".example",
                                    "level",
                                    3,
                                    "absentFrom",
                                    day(0))
                            .expect(201)
                            .get("id")
                            .asString());
        }
    }

    /** The correction of a step's text reaches all whom the step gave it to. */
    private void correct(String party) {
        any(handler(party)
                        .entries(reference)
                        .valueStream()
                        .filter(entry -> entry.get("ours").asBoolean()
                                && entry.path("text").asString().equals("Words"))
                        .toList())
                .ifPresent(old -> {
                    Answer added = handler(party)
                            .post(
                                    "/complaints/" + reference + "/notes",
                                    "text",
                                    "Better",
                                    "corrects",
                                    old.get("id").asString());
                    if (added.status() != 409) {
                        List<String> forGood = new ArrayList<>(Json.texts(old.get("readers")));
                        forGood.removeAll(Json.texts(old.get("canRecallFrom")));
                        assertThat(whoReads(Caller.pathOf(added))).containsAll(forGood);
                        did("correction");
                    }
                });
    }

    /** Does one of the things that its entries offer. */
    private void share(String party) {
        Map<String, String> routes = Map.of(
                "canPassTo",
                "readers",
                "canConsentFor",
                "consents",
                "canAskConsentFor",
                "consent-requests",
                "canRecallFrom",
                "recall");
        List<List<String>> offers = handler(party)
                .entries(reference)
                .valueStream()
                .flatMap(entry -> new TreeMap<>(routes)
                        .entrySet().stream()
                                .flatMap(offer -> Json.texts(entry.get(offer.getKey())).stream()
                                        .map(other -> List.of(
                                                "/entries/" + entry.get("id").asString(),
                                                offer.getValue(),
                                                other,
                                                entry.get("owner").asString()))))
                .toList();
        any(offers).ifPresent(offer -> {
            String entry = offer.get(0);
            String other = offer.get(2);
            boolean read = whoReads(entry).contains(other);
            (offer.get(1).equals("recall")
                            ? handler(party).call("DELETE", entry + "/readers/" + other)
                            : handler(party).post(entry + "/" + offer.get(1), "organisation", other))
                    .has(200);
            List<String> readers = whoReads(entry);
            assertThat(readers.contains(other))
                    .as("%s", offer)
                    .isEqualTo(offer.get(1).equals("readers")
                            || (read && !offer.get(1).equals("recall")));
            if (NAMED.contains(offer.get(3))) {
                assertThat(readers).filteredOn(NAMED::contains).isSubsetOf(offer.get(3));
            }
            did(offer.get(1));
        });
    }

    private void did(String act) {
        last = act;
        done.add(act);
    }

    private <T> Optional<T> any(List<T> choices) {
        return choices.isEmpty() ? Optional.empty() : Optional.of(choices.get(random.nextInt(choices.size())));
    }
}
