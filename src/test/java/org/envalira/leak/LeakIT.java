package org.envalira.leak;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.GreenMailUtil;
import com.icegreen.greenmail.util.ServerSetup;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.envalira.mail.MailDispatcher;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Letters;
import org.envalira.testing.RunningApplication;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** Every role of every organisation calls every route that Spring has mapped. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class LeakIT {
    private static final GreenMail MAIL =
            new GreenMail(new ServerSetup(RunningApplication.freePort(), "127.0.0.1", ServerSetup.PROTOCOL_SMTP));
    /** Logs grow by being read, and an owner's page of an entry shows one. The system administrator sees how much mail there is.
     * An account shows when it was last used, and a new secret for an app each time. Each sample letter has an id of its own. */
    private static final Pattern CHANGES_BY_ITSELF = Pattern.compile(
            ".*/log(\\.\\w+)?|manager orange /entries/[^/]+|system .*/mail.*|.* /account(/security/app)?|.* /demo/\\w+\\.eml");

    private static RunningApplication application;
    private static Plantation plantation;
    private static List<Route> routes;
    private static final AtomicInteger CALLS = new AtomicInteger();

    /** For each route that writes to a thing, the statuses that it gave. */
    private static final Map<Route, Set<String>> STATUSES = new ConcurrentHashMap<>();

    @BeforeAll
    static void plant() {
        MAIL.start();
        application = RunningApplication.demo(
                "--spring.mail.host=127.0.0.1",
                "--spring.mail.port=" + MAIL.getSmtp().getPort(),
                "--spring.jpa.properties.hibernate.session_factory.statement_inspector="
                        + FilterRemover.class.getName());
        plantation = new Plantation(application);
        routes = Route.all(application);
    }

    @AfterAll
    static void stop() {
        application.close();
        MAIL.stop();
    }

    private static List<String> leaksTo(Spy spy, List<Route> called, Set<String> seen) {
        List<String> leaks = new ArrayList<>();
        for (Route route : called) {
            Map<String, String> missing = new HashMap<>();
            for (Route.Call call : route.calls(spy.things())) {

                String heard = spy.hear(route, call.path());

                CALLS.incrementAndGet();
                if (!route.isRead() && call.thing() != null) {
                    STATUSES.computeIfAbsent(route, unseen -> ConcurrentHashMap.newKeySet())
                            .add(heard.substring(0, 3));
                }
                String where = spy + ": " + route.method() + " " + call.path();
                plantation.markers.keySet().stream()
                        .filter(heard::contains)
                        .peek(seen::add)
                        .filter(marker -> !plantation.markers.get(marker).contains(spy.organisation))
                        .forEach(marker -> leaks.add(where + " shows a marker of " + plantation.markers.get(marker)));
                if (heard.startsWith("5")) {
                    leaks.add(where + " fails");
                }
                if (call.thing() != null
                        && !call.thing().knownTo().contains(spy.organisation)
                        && !isAlike(
                                heard,
                                call,
                                path -> missing.computeIfAbsent(path, unasked -> spy.hear(route, path)),
                                path -> spy.hear(route, path))) {
                    leaks.add(where + " differs from a missing one");
                }
            }
        }
        return leaks;
    }

    /** A colleague may have changed the count of unread notices meanwhile, so both are asked once more. A page that never stays the same fails. */
    private static boolean isAlike(
            String heard, Route.Call call, UnaryOperator<String> remembered, UnaryOperator<String> anew) {
        UnaryOperator<String> asMissing = text -> text.replace(call.thing().id(), call.missingId());
        String path = asMissing.apply(call.path());
        return asMissing.apply(heard).equals(remembered.apply(path))
                || asMissing.apply(anew.apply(call.path())).equals(anew.apply(path));
    }

    @Test
    @Order(1)
    void itFailsWhenTheFilterOnReadersIsRemoved() {
        Spy spy = new Spy(application, plantation, "orange", "manager");
        FilterRemover.on = true;
        try {
            assertThat(leaksTo(
                            spy,
                            routes.stream()
                                    .filter(route ->
                                            route.isRead() && route.pattern().matches(".*}/(entries|log)"))
                                    .toList(),
                            new HashSet<>()))
                    .anyMatch(leak -> leak.contains("/entries shows a marker"))
                    .anyMatch(leak -> leak.contains("/log differs"));
        } finally {
            FilterRemover.on = false;
        }
    }

    @Test
    @Order(2)
    void aHiddenWordIsSearchedForLikeNonsense() {
        for (String organisation : Cast.ORGANISATIONS) {
            Caller caller = application.caller(organisation, "viewer");
            String nonsense = caller.get("/complaints?q=" + Cast.marker()).text();
            plantation.markers.forEach((marker, readers) -> assertThat(readers.contains(organisation)
                            || !marker.matches("\\p{Alnum}+")
                            || caller.get("/complaints?q=" + marker).text().equals(nonsense))
                    .as("%s finds a word of %s", organisation, readers)
                    .isTrue());
        }
    }

    @Test
    @Order(3)
    void whatIsHiddenChangesNothingThatIsServed() {
        List<Spy> spies = List.of(
                new Spy(application, plantation, "orange", "manager"),
                new Spy(application, plantation, "free", "handler"),
                new Spy(application, plantation, "", "system"));
        // Opening a complaint marks its notices read, which every page then shows.
        spies.forEach(spy -> routes.stream()
                .filter(route -> route.isRead() && route.pattern().equals("/complaints/{reference}"))
                .forEach(route -> spy.hear(route, "/complaints/" + plantation.main)));
        Map<String, String> before = everythingHeardBy(spies);
        plantation.actInSecret();
        Map<String, String> after = everythingHeardBy(spies);
        assertThat(before.keySet().stream()
                        .filter(call -> !before.get(call).equals(after.get(call))
                                && !CHANGES_BY_ITSELF.matcher(call).matches()))
                .isEmpty();
    }

    private static Map<String, String> everythingHeardBy(List<Spy> spies) {
        Map<String, String> heard = new HashMap<>();
        spies.forEach(spy -> routes.stream()
                .filter(Route::isRead)
                .forEach(route -> route.calls(spy.things())
                        .forEach(call -> heard.put(spy + " " + call.path(), spy.hear(route, call.path())))));
        return heard;
    }

    @Test
    @Order(4)
    void noMarkerIsOutOfPlaceAndWhatIsHiddenAnswersAsMissing() {
        List<Spy> spies = Stream.concat(
                        Stream.of(
                                new Spy(application, plantation, "", ""),
                                new Spy(application, plantation, "", "system")),
                        Cast.ORGANISATIONS.stream()
                                .flatMap(code -> Stream.of("viewer", "handler", "manager")
                                        .map(role -> new Spy(application, plantation, code, role))))
                .toList();
        Set<String> seen = new HashSet<>();
        List<String> leaks = new ArrayList<>();
        for (boolean reads : List.of(true, false)) {
            spies.forEach(spy -> leaks.addAll(leaksTo(
                    spy,
                    routes.stream().filter(route -> route.isRead() == reads).toList(),
                    seen)));
        }
        System.out.printf(
                "Leak test: %d routes × %d roles, %d calls, %d markers%n",
                routes.size(), spies.size(), CALLS.get(), plantation.markers.size());

        assertThat(leaks).isEmpty();
        assertThat(seen).as("each marker is found by those who may read it").containsAll(plantation.markers.keySet());
        assertThat(STATUSES)
                .as("each route gets a body that it takes from somebody")
                .allSatisfy((route, statuses) -> assertThat(!statuses.contains("422")
                                || statuses.stream().anyMatch(status -> status.compareTo("400") < 0))
                        .as("%s", route)
                        .isTrue());
    }

    @Test
    @Order(5)
    void noMailHoldsAMarkerButTheNameOfAnAdministrationThatItsReaderKnows() {
        application.sql().update("update mail set due_at = written_at where state = 'DIGEST'");
        application.bean(MailDispatcher.class).deliver();
        assertThat(MAIL.getReceivedMessages())
                .hasSizeGreaterThan(15)
                .allSatisfy(message -> assertThat(
                                GreenMailUtil.getWholeMessage(message).replace("=\r\n", "") + message.getSubject())
                        .doesNotContain(forbiddenTo(message.getAllRecipients()[0].toString())));
    }

    private static List<String> forbiddenTo(String address) {
        return plantation.markers.keySet().stream()
                .filter(marker -> !plantation.administrationNames.contains(marker)
                        || plantation.markers.get(marker).stream()
                                .noneMatch(reader -> address.contains("@" + reader + ".")))
                .toList();
    }

    /** The French operators lose their accounts, so that ANFR writes to them. */
    @Test
    @Order(6)
    void aLetterToAnOperatorHoldsOnlyWhatItReads() {
        application.sql().update("update account set joined = false where organisation in ('orange', 'bouygues')");
        application.restart();

        assertLetterIsOnlyFor("anfr", "orange");
        assertLetterIsOnlyFor("anfr", "bouygues");
    }

    private static void assertLetterIsOnlyFor(String writer, String to) {
        Letters.Draft draft = Letters.draft(application.caller(writer, "handler"), plantation.main, to);
        assertThat(plantation.markers.keySet().stream().filter(draft.inClear()::contains))
                .as("in clear to %s, but for the references that its subject has", to)
                .allMatch(marker -> draft.subject().contains(marker)
                        && plantation.markers.get(marker).contains(to));
        assertThat(plantation.markers.keySet().stream().filter(draft.underPassword()::contains))
                .as("in the dossier for %s", to)
                .hasSizeGreaterThan(3)
                .allMatch(marker -> plantation.markers.get(marker).contains(to));
        assertThat(draft.files()).isNotEmpty();
    }

    /** The French side loses its accounts, so that STA records its letters. */
    @Test
    @Order(7)
    void whoeverRecordsALetterSeesNoMoreThanItsWriter() {
        application
                .sql()
                .update(
                        "update account set joined = false where organisation in (select code from organisation where country = 'FR')");
        application.restart();
        String today = LocalDate.now(application.bean(Clock.class)).toString();
        Set<String> seen = new HashSet<>();

        assertThat(Stream.of("orange", "free")
                        .flatMap(writer -> leaksTo(
                                new Spy(application, plantation, "sta", "manager").recording(writer, today),
                                routes.stream().filter(Route::isCalledByLetter).toList(),
                                seen)
                                .stream()))
                .isEmpty();
        assertThat(seen).anyMatch(marker -> !plantation.markers.get(marker).contains("sta"));
    }

    @Test
    @Order(8)
    void aLetterAcrossTheBorderHoldsOnlyWhatTheOtherAdministrationReads() {
        assertLetterIsOnlyFor("sta", "anfr");
    }
}
