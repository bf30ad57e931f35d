package org.envalira.leak;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.GreenMailUtil;
import com.icegreen.greenmail.util.ServerSetup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.envalira.mail.MailDispatcher;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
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
    private static RunningApplication application;
    private static Plantation plantation;
    private static List<Route> routes;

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
            for (Route.Call call : route.calls(plantation)) {
                String heard = spy.hear(route, call.path());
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

    /** A page that changes by being asked for, such as the log, cannot be compared. */
    private static boolean isAlike(
            String heard, Route.Call call, UnaryOperator<String> remembered, UnaryOperator<String> anew) {
        String path = call.path().replace(call.thing().id(), call.missingId());
        String first = remembered.apply(path);
        return heard.replace(call.thing().id(), call.missingId()).equals(first)
                || !anew.apply(path).equals(anew.apply(path));
    }

    @Test
    @Order(1)
    void itFailsWhenTheFilterOnReadersIsRemoved() {
        Spy spy = new Spy(application, "orange", "viewer");
        FilterRemover.on = true;
        try {
            assertThat(leaksTo(
                            spy,
                            routes.stream()
                                    .filter(route ->
                                            route.isRead() && route.pattern().contains("{"))
                                    .toList(),
                            new HashSet<>()))
                    .anyMatch(leak -> leak.contains("dossier.pdf") || leak.contains("/entries shows a marker"))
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
                            || caller.get("/complaints?q=" + marker).text().equals(nonsense))
                    .as("%s finds a word of %s", organisation, readers)
                    .isTrue());
        }
    }

    @Test
    @Order(3)
    void whatIsHiddenChangesNothingThatIsServed() {
        List<Spy> spies = List.of(
                new Spy(application, "orange", "handler"),
                new Spy(application, "free", "manager"),
                new Spy(application, "", "system"));
        Map<String, String> first = everythingHeardBy(spies);
        Map<String, String> before = everythingHeardBy(spies);
        before.entrySet().retainAll(first.entrySet());
        // The system administrator runs the mail, and sees how much of it there is.
        before.keySet().removeIf(call -> call.startsWith("system") && call.contains("/mail"));
        plantation.actInSecret();
        Map<String, String> after = everythingHeardBy(spies);
        assertThat(before.size()).isGreaterThan(first.size() * 9 / 10);
        assertThat(before.keySet().stream().filter(call -> !before.get(call).equals(after.get(call))))
                .isEmpty();
    }

    private static Map<String, String> everythingHeardBy(List<Spy> spies) {
        Map<String, String> heard = new HashMap<>();
        spies.forEach(spy -> routes.stream()
                .filter(Route::isRead)
                .forEach(route -> route.calls(plantation)
                        .forEach(call -> heard.put(spy + " " + call.path(), spy.hear(route, call.path())))));
        return heard;
    }

    @Test
    @Order(4)
    void noMarkerIsOutOfPlaceAndWhatIsHiddenAnswersAsMissing() {
        List<Spy> spies = Spy.all(application);
        Set<String> seen = ConcurrentHashMap.newKeySet();
        List<String> leaks = new ArrayList<>(spies.parallelStream()
                .flatMap(spy ->
                        leaksTo(spy, routes.stream().filter(Route::isRead).toList(), seen).stream())
                .toList());
        spies.forEach(spy -> leaks.addAll(
                leaksTo(spy, routes.stream().filter(route -> !route.isRead()).toList(), seen)));
        System.out.printf(
                "Leak test: %d routes × %d roles, %d calls, %d markers%n",
                routes.size(),
                spies.size(),
                spies.size()
                        * routes.stream()
                                .mapToInt(route -> route.calls(plantation).size())
                                .sum(),
                plantation.markers.size());
        assertThat(leaks).isEmpty();
        assertThat(seen).as("each marker is found by those who may read it").containsAll(plantation.markers.keySet());
    }

    @Test
    @Order(5)
    void noMailHoldsAMarker() {
        application.bean(MailDispatcher.class).deliver();
        assertThat(MAIL.getReceivedMessages())
                .hasSizeGreaterThan(30)
                .allSatisfy(message -> assertThat(
                                GreenMailUtil.getWholeMessage(message).replace("=\r\n", "") + message.getSubject())
                        .doesNotContain(plantation.markers.keySet()));
    }
}
