package org.envalira.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.envalira.http.Operation;
import org.envalira.language.Words;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Drives;
import org.envalira.testing.Json;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class PaperworkIT extends Cast {
    @Test
    void theDossierForTheOtherAdministrationHoldsOnlyWhatBothRead() {
        String own = marker();
        String theirs = marker();
        String reference = reported("title", own);
        String path = "/complaints/" + reference;
        sta.call("PATCH", path, "title", "<b>Tom & Jerry</b> 😀 \uFFFF").has(200);
        sta.get(path + "/dossier.pdf?for=anfr").has(409);
        investigating(reference);
        anfr.note(reference, theirs);
        sta.upload(path + "/attachments", own + ".txt", own.getBytes(UTF_8)).has(201);
        String shared = Caller.pathOf(
                sta.upload(path + "/attachments", "plànol: 1.txt", "azimuth 80".getBytes(UTF_8), "readers", "anfr"));
        sta.upload(
                        path + "/site-checks",
                        "drive.csv",
                        (own + "\n" + Drives.table(17, -80.5)).getBytes(UTF_8),
                        "readers",
                        "anfr")
                .has(201);
        assertThat(sta.get(path + "/dossier.zip").words()).contains(own, "STA handler");
        assertThat(sta.get(path + "/dossier.zip?for=anfr").words())
                .contains(
                        "for ANFR only",
                        "<b>Tom & Jerry</b>",
                        "01 plànol_ 1.txt\nazimuth 80",
                        "02-readings.csv",
                        "20.6 dB above",
                        sta.get(shared).json().get("sha256").asString())
                .doesNotContain(own, theirs);
        telecom.get(path + "/dossier.pdf?for=anfr").has(403);
        assertThat(Json.column(sta.items(shared + "/log"), "action")).contains("exported", "downloaded");
    }

    @Test
    void theReportAfterAppendix10IsTheHomeAdministrationsFromForwardingOn() {
        sta.post("/complaints/" + reported() + "/appendix-10.pdf").has(409);
        String path = "/complaints/" + investigating(reported(), "orange") + "/appendix-10.pdf";
        anfr.post(path).has(403);
        assertThat(sta.post(path, "text", "Switch it off").has(200).words())
                .containsSubsequence(
                        "causing the interference",
                        "Orange",
                        "interfered with",
                        "Andorra Telecom",
                        "Switch it off",
                        "The measurements");
    }

    @Test
    void aWorkbookKeepsTextAsTextAndAFrenchCsvHasSemicolons() {
        String word = marker();
        reported("title", "=1+1 " + word);
        assertThat(sta.get("/complaints.xlsx?q=" + word).words())
                .contains("=1+1 " + word)
                .doesNotContain("<f>");
        assertThat(sta.with("Accept-Language", "fr-FR")
                        .get("/complaints.csv?q=" + word)
                        .text())
                .contains("Référence;", ";'=1+1 " + word);
    }

    @Test
    void theOpenApiDocumentDescribesEveryRoute() {
        List<String> described = new ArrayList<>();
        JsonNode document = sta.get("/openapi.json").expect(200);
        document.get("paths")
                .properties()
                .forEach(path -> path.getValue()
                        .properties()
                        .forEach(method ->
                                described.add(method.getValue().path("summary").asString(path.getKey()))));
        assertThat(described)
                .containsExactlyInAnyOrderElementsOf(Operation.allOf(application.routes()).stream()
                        .map(route -> application.bean(Words.class).say(route.summary(), Locale.ENGLISH))
                        .toList());
        assertThat(Json.texts(document.at(
                        "/paths/~1api~1v1~1complaints/post/requestBody/content/application~1json/schema/required")))
                .contains("title", "harm");
        assertThat(visitor("viewer free")
                        .caller()
                        .with("Accept-Language", "ca")
                        .get("/developers")
                        .text())
                .contains("Esmena el resum");
        assertThat(visitor("viewer free").get("/developers/openapi.json").expect(200))
                .isEqualTo(document);
    }

    @Test
    void aLongListOfStationsIsCutInThePdfAndWholeInTheArchive() {
        String path = "/complaints/" + reported();
        String rows = IntStream.range(0, 101)
                .mapToObj(number -> "\nSite" + number + ",42.55,1.6")
                .collect(Collectors.joining());
        sta.upload(path + "/stations", "a.csv", ("site,latitude,longitude" + rows).getBytes(UTF_8))
                .has(201);

        assertThat(sta.get(path + "/dossier.pdf").words())
                .contains("Site99", "first 100 of 101")
                .doesNotContain("Site100");
        assertThat(sta.get(path + "/dossier.zip").words()).contains("stations-1.csv", "Site100,42.55,1.6,");
    }

    @Test
    void theOtherAdministrationsDossierGivesOnlyTheChangesThatItWitnessed() {
        String secret = marker();
        String reference = reported("title", secret);
        String path = "/complaints/" + reference;
        sta.call("PATCH", path, "title", "Second").has(200);
        investigating(reference);
        sta.call("PATCH", path, "title", "Third").has(200);

        assertThat(sta.get(path + "/dossier.pdf?for=anfr").words())
                .contains("Changed: Title")
                .containsPattern("Second.{1,6}Third")
                .doesNotContain(secret);
    }
}
