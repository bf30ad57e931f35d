package org.envalira.complaint;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Json;
import org.junit.jupiter.api.Test;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.JsonNode;

/** A register that is imported by both administrations, again after a correction, or by mistake. */
class RegisterAgainIT extends Cast {

    private static final String HEADER = "No;Plaignant;Date;Lieu;Technologie;État;Date de fin;Opérateur\n";

    private final String place = marker();

    /** An "@" stands for this test's own word. */
    private JsonNode send(String importer, String path, String rows) {
        return manager(importer)
                .upload(path, "old.csv", (HEADER + rows.replace("@", place)).getBytes(UTF_8))
                .expect(200);
    }

    private JsonNode save(String importer, String rows) {
        return send(importer, "/register", rows);
    }

    private JsonNode seenBy(Caller reader) {
        return reader.items("/complaints?q=" + place);
    }

    private String reference() {
        return seenBy(anfr).get(0).get("reference").asString();
    }

    private JsonNode undoLatest(String importer) {
        String id =
                manager(importer).items("/register/imports").get(0).get("id").asString();
        return manager(importer).post("/register/undo", "id", id).expect(200);
    }

    @Test
    void aCaseThatBothImportIsOneComplaintWithEachOnesRowAsItsOwnNote() {
        save("anfr", "F@;Orange;04/03/2019;Porta @;LTE;Résolu;02/04/2019;");
        JsonNode second = save("sta", "A@;Orange;06/03/2019;La Porta @ (RN20);4G;Résolu;02/04/2019;Andorra Telecom");
        assertThat(Json.fields(second, "added", "joined")).containsExactly("0", "1");
        assertThat(seenBy(sta)).hasSize(1);
        assertThat(Json.texts(seenBy(anfr).at("/0/fromRegister/accused"))).containsExactly("andorra-telecom");
        assertThat(sta.entries(reference()).toString()).contains("A" + place).doesNotContain("F" + place);
    }

    @Test
    void aComplaintThatWasLoggedHereIsNotMadeAgain() {
        reported("place", place);
        assertThat(save("sta", "@;Andorra Telecom;" + day(0) + ";@;LTE;;;")
                        .get("added")
                        .asInt())
                .isZero();
    }

    @Test
    void aRowSaysNothingOfAComplaintThatItsImporterIsNoPartyTo() {
        String hidden = reported("place", place);
        assertThat(send("anfr", "/register/preview", "@;Andorra Telecom;" + day(0) + ";@;LTE;;;")
                        .toString())
                .contains("\"added\":1")
                .doesNotContain(hidden);
    }

    @Test
    void anotherPlaceIsAnotherCaseAndTheLikenessIsPointedOut() {
        save("anfr", "@;Orange;05/06/2019;Porta @;LTE;Résolu;02/07/2019;");
        JsonNode second = save("sta", "@;Orange;05/06/2019;Soldeu @;LTE;Résolu;02/07/2019;");
        assertThat(seenBy(sta)).hasSize(2);
        assertThat(second.at("/lines/0/remarks").toString()).contains("Porta " + place);
    }

    @Test
    void aCorrectedRowUpdatesItsComplaintOnceAndTheLogStillHolds() {
        save("anfr", "@;Andorra Telecom;04/03/2020;@;LTE;en cours;;SFR");
        String corrected = "@;Andorra Telecom;02/03/2020;@;LTE 800;Résolu;02/04/2020;Orange";
        assertThat(save("anfr", corrected).get("updated").asInt()).isOne();
        assertThat(Json.fields(seenBy(orange).get(0), "state", "notifiedOn", "endedOn", "band"))
                .containsExactly("resolved", "2020-03-02", "2020-04-02", "800");
        assertThat(seenBy(sfr)).isEmpty();
        assertThat(save("anfr", corrected).get("updated").asInt()).isZero();
        List<String> faults = new ArrayList<>();
        application
                .bean(TransactionTemplate.class)
                .execute(
                        transaction -> application.bean(ComplaintVerifier.class).verify(faults::add));
        assertThat(faults).noneMatch(fault -> fault.contains(reference()));
    }

    @Test
    void aPartyThatAnUpdateBringsInDoesNotReadTheOldWording() {
        save("anfr", "@;Orange;04/03/2020;@ secret;LTE;;;");
        save("anfr", "@;Orange;04/03/2020;@;LTE;en cours;;");
        assertThat(sta.complaint(reference()).toString()).doesNotContain("secret");
    }

    @Test
    void aComplaintThatWasWorkedOnIsLeftAndThePreviewShowsItsRealState() {
        save("anfr", "@;Orange;04/03/2020;@;LTE;;;");
        anfr.step(reference(), "forward").has(200);
        JsonNode line =
                save("anfr", "@;Orange;04/03/2020;@;LTE;Résolu;02/04/2020;").at("/lines/0");
        assertThat(Json.fields(line, "effect", "state")).containsExactly("leave", "forwarded");
        assertThat(line.get("remarks").toString()).contains("has been worked on");
    }

    @Test
    void theAccusedAndTheOtherTechnologiesAreKeptAndTheAccusedIsNotTold() {
        save("sta", "@;Andorra Telecom;04/03/2015;@;4G/5G;en cours;;Orange, SFR et Vodafone");
        assertThat(seenBy(telecom).at("/0/fromRegister").toString()).contains("[\"orange\",\"sfr\"]", "[\"nr\"]");
        assertThat(seenBy(orange)).isEmpty();
        assertThat(sta.get("/reports?notifiedFrom=2015-03-04&notifiedUntil=2015-03-04")
                        .json()
                        .get("byNamedOperator"))
                .hasSize(2);
        anfr.step(reference(), "name-operator", "operator", "orange").has(200);
        assertThat(orange.complaint(reference()).toString()).doesNotContain("sfr");
    }

    @Test
    void nobodyIsSaidToHaveConfirmedWhatARegisterCallsResolved() {
        save("anfr", "@;Orange;04/03/2020;@;LTE;Résolu;02/04/2020;");
        assertThat(visitor("viewer orange").get("/complaints/" + reference()).text())
                .contains("comes from an old register")
                .doesNotContain("confirmed");
    }

    @Test
    void anUndoneImportLeavesEveryListAndCanBeMadeAgain() {
        String row = "@;Orange;04/03/2020;@;LTE;en cours;;";
        save("anfr", row);
        String gone = reference();
        assertThat(undoLatest("anfr").get("removed").asInt()).isOne();
        assertThat(List.of(seenBy(anfr), seenBy(sta), seenBy(orange))).allMatch(JsonNode::isEmpty);
        anfr.step(gone, "reinstate", "text", "Back").has(409);
        assertThat(save("anfr", row).get("added").asInt()).isOne();
    }

    @Test
    void undoingLosesNobodysWork() {
        save("anfr", "1@;Orange;04/03/2020;@;LTE;;;\n2@;Orange;04/05/2020;@;LTE;;;");
        List<String> made = Json.column(seenBy(anfr), "reference");
        anfr.note(made.get(0), "Called them");
        orange.note(made.get(1), "For us alone", "orange");
        assertThat(Json.texts(undoLatest("anfr").get("kept"))).containsExactly(made.get(0));
        assertThat(Json.column(seenBy(anfr), "reference")).containsExactly(made.get(0));
        assertThat(seenBy(orange)).hasSize(2);
    }

    @Test
    void aSharedCaseGoesOnlyWhenBothHaveUndoneTheirImports() {
        String row = "@;Orange;04/08/2020;@;LTE;en cours;;";
        save("anfr", row);
        save("sta", row);
        undoLatest("anfr");
        assertThat(seenBy(sta)).hasSize(1);
        undoLatest("sta");
        assertThat(List.of(seenBy(anfr), seenBy(sta))).allMatch(JsonNode::isEmpty);
    }

    @Test
    void oneAdministrationCannotUndoTheOthersImport() {
        save("anfr", "@;Orange;04/03/2020;@;LTE;en cours;;");
        String id = manager("anfr").items("/register/imports").get(0).get("id").asString();
        assertThat(manager("sta").post("/register/undo", "id", id).faults()).containsExactly("id");
    }
}
