package org.envalira.arrangement;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.envalira.demo.DemoClock;
import org.envalira.testing.Answer;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Drives;
import org.envalira.testing.Json;
import org.envalira.testing.RunningApplication;
import org.envalira.testing.Visitor;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** What pages and verdicts say as the clock passes an arrangement's end, a revision and the agreement's last day, in that order. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class AgreementOverTimeIT extends Cast {

    private static final RunningApplication OWN = RunningApplication.demo();

    AgreementOverTimeIT() {
        super(OWN);
    }

    @AfterAll
    static void stop() {
        OWN.close();
    }

    private Answer propose(String band, Object... more) {
        Object[] terms = {
            "partner", "andorra-telecom", "band", band, "technology", "lte", "validFrom", day(0), "limitDbuvm", 85
        };
        return manager("orange")
                .post(
                        "/arrangements",
                        Stream.concat(Arrays.stream(terms), Arrays.stream(more)).toArray());
    }

    private static String arrangement(Answer proposed) {
        return "/arrangements/" + proposed.expect(201).get("id").asString();
    }

    private Answer revise(String name, String from, Object... terms) {
        Object[] fields = {"version", name, "inForceFrom", from, "text", "As agreed"};
        return manager("anfr")
                .post(
                        "/agreement/revisions",
                        Stream.concat(Arrays.stream(fields), Arrays.stream(terms))
                                .toArray());
    }

    private String adopted(Answer proposed) {
        String path = "/agreement/revisions/" + proposed.expect(201).get("id").asString();
        manager("sta").post(path + "/accept").has(200);
        return path;
    }

    private Answer drive(String reference, String day, int channel) {
        return telecom.upload(
                "/complaints/" + reference + "/site-checks",
                "drive.csv",
                Drives.table(17, -80)
                        .replace("2025-11-13", day)
                        .replace(",6300,", "," + channel + ",")
                        .getBytes(StandardCharsets.UTF_8));
    }

    private static List<String> verdict(Answer saved) {
        return Json.fields(saved.expect(201).at("/assessment/cells/0"), "verdict", "limit");
    }

    private String page(String who, String path) {
        return visitor(who).get(path).has(200).text();
    }

    @Test
    @Order(1)
    void anArrangementHoldsOnItsLastDayAndHasRunOutOnTheNext() {
        String reference = reported();
        String path = arrangement(propose("800", "validUntil", day(1)));
        manager("andorra-telecom").post(path + "/accept").has(200);
        application.jump(Duration.ofDays(1));
        assertThat(verdict(drive(reference, day(0), 6300))).containsExactly("within", "85.0");
        assertThat(sta.get(path).json().get("ranOut").asBoolean()).isFalse();

        application.jump(Duration.ofDays(1));
        assertThat(verdict(drive(reference, day(0), 6300))).containsExactly("exceeds", "62.0");
        assertThat(page("manager orange", path)).contains("Ran out").doesNotContain("Accepted", "End the arrangement");
        assertThat(page("manager orange", "/arrangements")).contains("Ran out");
        manager("orange").post(path + "/end").has(409);
    }

    @Test
    @Order(2)
    void aSecondAcceptDoesNotOfferToEndIt() {
        String path = arrangement(propose("900"));
        Visitor.OpenForm open = visitor("manager andorra-telecom").form(path);
        manager("andorra-telecom").post(path + "/accept").has(200);
        assertThat(open.post("do", "accept").has(409).text()).doesNotContain("End this arrangement?");
    }

    @Test
    @Order(3)
    void aRevisionThatReachesBackOffersANewAssessment() {
        String reference = sta.report("complainant", "andorra-telecom", "notifiedOn", day(-9), "band", "700")
                .expect(201)
                .get("reference")
                .asString();
        String check = Caller.pathOf(drive(reference, day(-1), 9435));
        adopted(revise(
                "With 700",
                day(-5),
                "bands",
                List.of(Map.of("code", "700", "duplex", "fdd", "downlinkMhz", List.of(List.of(758, 788)))),
                "limits",
                List.of(Map.of("band", "700", "technologies", List.of("lte"), "depthM", 0, "dbuvm", 59))));
        Visitor owner = visitor("handler andorra-telecom");
        assertThat(owner.get(check).text()).contains("Version With 700 of the agreement now holds", "Assess it again");

        String form = "/complaints/" + reference + "/site-checks";
        String id = check.substring("/entries/".length());
        owner.form(form + "?corrects=" + id)
                .postTo(form, "corrects", id, "consentInAdvance", false, "do", "save")
                .has(303);
        assertThat(owner.get("/complaints/" + reference).text())
                .contains("20.8 dB above", "It had no limit on the day it was notified")
                .doesNotContain("No agreed limit", "Assess it again");
        assertThat(telecom.get("/complaints/" + reference + "/dossier.pdf").words())
                .doesNotContain("No agreed limit");
    }

    @Test
    @Order(4)
    void aRevisionForAFarYearIsRefused() {
        assertThat(revise("Slip", "2207-01-01", "deadlineDays", 28).faults()).containsExactly("inForceFrom");
    }

    @Test
    @Order(5)
    void aVersionThatIsNotYetInForceCanBeReplaced() {
        String slip = adopted(revise("Too late", day(3000), "deadlineDays", 28));
        Answer earlier = revise("In time", day(10));
        assertThat(Json.texts(earlier.expect(201).get("replaces"))).containsExactly("Too late");
        assertThat(earlier.json().get("changes").toString()).contains("28");
        adopted(earlier);

        assertThat(Json.column(sta.items("/agreement/versions"), "version"))
                .contains("In time")
                .doesNotContain("Too late");
        assertThat(page("manager sta", slip)).contains("Replaced before it came into force");
        assertThat(revise("Too late", day(20), "deadlineDays", 30).faults()).containsExactly("version");
    }

    @Test
    @Order(6)
    void aVersionThatCameIntoForceMeanwhileIsNotReplaced() {
        String path = "/agreement/revisions/"
                + revise("Sooner", day(5)).expect(201).get("id").asString();
        application.jump(Duration.ofDays(10));
        manager("sta").post(path + "/accept").has(409);
        manager("sta").post(path + "/decline").has(200);
    }

    @Test
    @Order(7)
    void afterTheLastDayOnlyRunningComplaintsGoOn() {
        LocalDate lastDay = LocalDate.parse(manager("sta")
                .post("/agreement/withdrawal", "noticeOn", day(0))
                .expect(201)
                .get("lastDay")
                .asString());
        application
                .bean(DemoClock.class)
                .setTo(lastDay.atTime(23, 0).atZone(Drives.AGREEMENT.zone()).toInstant());
        String reference = reported();
        String proposal = arrangement(propose("2600"));
        assertThat(page("viewer sta", "/agreement/versions")).contains("In force");
        assertThat(propose("1800", "validFrom", day(1)).faults()).containsExactly("validFrom");

        application.jump(Duration.ofHours(2));
        for (String path : List.of("/agreement", "/agreement/versions", "/arrangements")) {
            assertThat(page("manager orange", path))
                    .contains("The agreement ended on")
                    .doesNotContain("In force", "is in force", "Propose a");
        }
        propose("1800").has(409);
        manager("andorra-telecom").post(proposal + "/accept").has(409);
        revise("After", day(1), "deadlineDays", 30).has(409);
        visitor("handler orange").get("/coordinations/new").has(409);
        visitor("handler andorra-telecom").get("/complaints/new").has(409);
        assertThat(page("handler sta", "/complaints/new")).contains("Only a complaint that was notified by then");
        assertThat(verdict(drive(reference, day(0), 6300))).containsExactly("exceeds", "62.0");
    }
}
