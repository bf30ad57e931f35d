package org.envalira.complaint;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.envalira.crypto.Digests;
import org.envalira.escalation.Sweep;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Json;
import org.envalira.web.Tour;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class RegisterIT extends Cast {
    private static final String HEADER =
            "Référence;Plaignant;Objet;Lieu;Technologie;Bande;Date de notification;État;Date de clôture;Opérateur;Remarque\n";

    private final Caller importer = manager("anfr");

    private static byte[] register(String rows) {
        return ("Registre des brouillages\n" + HEADER + rows).getBytes(Charset.forName("windows-1252"));
    }

    @Test
    void aRegisterIsImportedOnceWithoutNoticesAndGivesItsFigures() {
        String word = marker();
        byte[] file = register("""
            @1;Orange;@ été;Porté-Puymorens;4G;800 MHz;02/03/2016;Résolue;12/03/2016;;privé@
            @2;Andorra Telecom;@;Près du Pas de la Casa;GSM;900;2016-03-05;;2016-05-04;Free Mobile;
            @3;SFR;@;pas de la casa;LTE;;42444;en cours;;;
            @4;SFR;@;Porta;LTE;;20/03/2016;rejected;21/03/2016;;
            """.replace("@", word));
        sta.upload("/register", "old.csv", file).has(403);
        assertThat(importer.upload("/register/preview", "old.csv", file)
                        .expect(200)
                        .get("added")
                        .asInt())
                .isEqualTo(4);
        assertThat(anfr.items("/complaints?q=" + word)).isEmpty();
        importer.upload("/register", "old.csv", file).has(200);
        assertThat(Json.fields(importer.upload("/register", "old.csv", file).expect(200), "added", "known"))
                .containsExactly("0", "4");
        application.bean(Sweep.class).run();
        JsonNode made = anfr.items("/complaints?q=" + word);
        assertThat(made.valueStream()
                        .map(one -> String.join(" ", Json.fields(one, "state", "notifiedOn", "late")) + " "
                                + one.get("parties").size()))
                .containsExactly(
                        "resolved 2016-03-02 false 3",
                        "resolved 2016-03-05 true 4",
                        "investigating 2016-03-15 true 3",
                        "rejected 2016-03-20 false 2");
        Json.column(made, "reference")
                .forEach(reference -> assertThat(anfr.items("/notices?complaint=" + reference))
                        .isEmpty());
        assertThat(anfr.items("/complaints?q=prive" + word)).hasSize(1);
        assertThat(orange.items("/complaints?q=prive" + word)).isEmpty();
        JsonNode report = anfr.get("/reports?notifiedFrom=2016-03-01&notifiedUntil=2016-03-31")
                .expect(200);
        assertThat(Json.fields(report.get("all"), "complaints", "settled", "late", "percentInTime", "medianDays"))
                .containsExactly("4", "2", "2", "33", "35.0");
        assertThat(Json.fields(report.at("/places/0"), "name", "complaints")).containsExactly("Pas de la Casa", "2");
        assertThat(sta.get("/reports?notifiedFrom=2016-03-01&notifiedUntil=2016-03-31&from=FR")
                        .json()
                        .at("/all/complaints")
                        .asInt())
                .isEqualTo(2);
        sta.step(made.get(2).get("reference").asString(), "report-remedy", "text", "Done", "lateReason", "Old")
                .has(200);
    }

    @Test
    void oneBadRowStopsAllAndEachFaultNamesItsLine() {
        String word = marker();
        byte[] file = register(
                "@1;Orange;@;Porta;LTE;;02/03/2017;;;;\n@2;Vodafone;@;Porta;LTE;;31/02/2017;;;;\n@1;Orange;@;Porta;LTE;;02/03/2017;;;;\n@4;Orange;@;Porta;LTE;;02/03/2017;resolved;01/03/2017;;\n"
                        .replace("@", word));
        assertThat(importer.upload("/register", "old.csv", file).has(422).text())
                .contains("Line 4, Complainant", "Line 4, Notified on", "Row 3 is the same", "Line 6, Ended on");
        assertThat(anfr.items("/complaints?q=" + word)).isEmpty();
    }

    @Test
    void columnsThatAreNotUnderstoodAreMatchedOnThePage() {
        String word = marker();
        try (Tour tour = new Tour(application, true)) {
            tour.signInAs("manager sta")
                    .go("/register")
                    .choose("old.csv", ("A,B,C,D\nAndorra Telecom," + word + ",3G,2018-05-02\n").getBytes(UTF_8))
                    .press("Preview")
                    .sees("1 row has a fault");
            tour.pick("column.complainant", "0")
                    .pick("column.place", "1")
                    .pick("column.technology", "2")
                    .pick("column.notifiedOn", "3")
                    .press("Read it again")
                    .press("Import 1 complaint")
                    .sees("Complaints imported: 1", word);
        }
    }

    private List<String> addedAndKnown(String rows) {
        return Json.fields(
                importer.upload("/register", "old.csv", register(rows)).expect(200), "added", "known");
    }

    @Test
    void aNumberThatComesAgainInAnotherYearIsAnotherComplaint() {
        String rows = "@;Orange;Noise;Porta;LTE;;04/03/2021;;;;\n".replace("@", marker());
        addedAndKnown(rows);
        assertThat(addedAndKnown(rows + rows.replace("2021", "2022") + rows.replace("2021", "2023")))
                .containsExactly("2", "1");
    }

    @Test
    void aNumberThatComesAgainInTheSameYearIsAFault() {
        String number = marker();
        addedAndKnown(number + ";Orange;Noise;Porta;LTE;;04/03/2021;;;;\n");
        assertThat(importer.upload(
                                "/register",
                                "old.csv",
                                register(number + ";Orange;Roaming;Mérens;GSM;;09/09/2021;;;;\n"))
                        .has(422)
                        .text())
                .contains("Another complaint, notified on 4 Mar 2021");
    }

    @Test
    void withoutANumberAnotherTechnologyIsAnotherComplaint() {
        String row = ";Orange;@;Porta;LTE;;04/03/2021;;;;\n".replace("@", marker());
        addedAndKnown(row);
        assertThat(addedAndKnown(row + row.replace("LTE", "GSM"))).containsExactly("1", "1");
    }

    @Test
    void aRowThatTheFirstReleaseImportedIsStillKnown() {
        String number = marker();
        String row = "@;Orange;@;Porta;LTE;;04/03/2021;;;;\n".replace("@", number);
        addedAndKnown(row);
        application
                .sql()
                .update(
                        "update imported_row set import_key = ? where complaint_id in (select id from complaint where title = ?)",
                        Digests.of("anfr", number),
                        number);
        assertThat(addedAndKnown(row + row.replace("2021", "2022"))).containsExactly("1", "1");
    }

    @Test
    void unknownWordsAreMappedAndTheValidRowsCanGoInAlone() {
        String word = marker();
        byte[] file = register("""
            @1;Itineris;@;Porta;LTE;;02/03/2015;Soldé;12/03/2015;;
            @2;SFR;@;Porta;LTE;;un jour;en cours;;;
            """.replace("@", word));
        assertThat(Json.column(
                        importer.upload("/register/preview", "old.csv", file)
                                .expect(200)
                                .get("unknownWords"),
                        "field"))
                .containsExactlyInAnyOrder("operator.itineris", "state.solde");
        importer.upload("/register", "old.csv", file, "operator.itineris", "orange", "state.solde", "resolved")
                .has(422);
        importer.upload(
                        "/register",
                        "old.csv",
                        file,
                        "operator.itineris",
                        "orange",
                        "state.solde",
                        "resolved",
                        "skipFaulty",
                        true)
                .has(200);
        assertThat(anfr.items("/complaints?q=" + word)
                        .valueStream()
                        .map(one -> Json.fields(one, "complainant", "state", "ourReference")))
                .containsExactly(List.of("orange", "resolved", word + "1"));
    }
}
