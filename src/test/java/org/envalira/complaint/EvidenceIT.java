package org.envalira.complaint;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.envalira.document.PreviewsTest;
import org.envalira.testing.Answer;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Drives;
import org.envalira.testing.Json;
import org.envalira.testing.MultipartBody;
import org.envalira.testing.Visitor;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Files that come with a report, a step or an e-mail, and how they travel. */
class EvidenceIT extends Cast {
    private static final byte[] DRIVE = Drives.table(17, -80.5).getBytes(UTF_8);

    private Answer report(String title, byte[] siteCheck) {
        return new MultipartBody()
                .field("title", title)
                .field("description", "Calls drop")
                .field("harm", "interference")
                .field("technology", "lte")
                .field("place", "Soldeu")
                .part("name=\"siteCheck\"; filename=\"drive.csv\"", siteCheck)
                .file("photo.txt", new byte[] {1})
                .post(telecom, "/complaints");
    }

    private static String last(Caller reader, String reference, String kind) {
        return "/entries/"
                + reader.entries(reference)
                        .valueStream()
                        .filter(entry -> entry.get("kind").asString().equals(kind))
                        .reduce((first, later) -> later)
                        .orElseThrow()
                        .get("id")
                        .asString();
    }

    @Test
    void aReportIsSavedWithItsEvidenceOrNotAtAll() {
        String title = marker();
        assertThat(report(title, "Dear colleague".getBytes(UTF_8)).faults()).containsExactly("siteCheck");
        assertThat(telecom.items("/complaints?q=" + title)).isEmpty();

        assertThat(Json.column(
                        sta.entries(report(title, DRIVE)
                                .expect(201)
                                .get("reference")
                                .asString()),
                        "kind"))
                .containsExactly("description", "site-check", "attachment");
    }

    @Test
    void whatRegulatorsAskIsKeptAndReachesTheReportInUtc() {
        String reference = investigating(reported(
                "occurrence",
                "intermittent",
                "fromHour",
                9,
                "untilHour",
                17,
                "severity",
                "total",
                "bearingDeg",
                50,
                "ownEquipmentRuledOut",
                false));
        String report = sta.post(
                        "/complaints/" + reference + "/appendix-10.pdf", "text", "Tilt ✓ Power ✗ ⇒ 208\u201101")
                .has(200)
                .words();

        assertThat(anfr.entries(reference)
                        .get(0)
                        .at("/victim/circumstances/ownEquipmentRuledOut")
                        .asBoolean(true))
                .isFalse();
        assertThat(report)
                .containsPattern("From 0[78]:00 to 1[56]:00 UTC")
                .contains("Tilt ✓ Power ✗ ⇒")
                .doesNotContain("□")
                .containsSubsequence("\na ", "\ni ", "\nj ", "\np ", "\nq ", "\nw ", "\nx ");
    }

    @Test
    void aStepsFilesGetTheReadersOfItsTextForGood() {
        String reference = investigating(reported(), "orange", "sfr");
        orange.upload("/complaints/" + reference + "/steps/reply", "tilt.txt", new byte[] {6})
                .has(422);
        orange.upload("/complaints/" + reference + "/steps/reply", "tilt.txt", new byte[] {6}, "text", "Tilted")
                .has(200);
        String file = last(anfr, reference, "attachment");

        assertThat(whoReads(file)).containsExactly("anfr", "orange");
        orange.call("DELETE", file + "/readers/anfr").has(403);
    }

    @Test
    void leavingEvidenceBehindOrPassingOnACompetitorsWordsIsAskedFirst() {
        String reference = report(marker(), DRIVE).expect(201).get("reference").asString();
        String steps = "/complaints/" + reference + "/steps/";
        assertThat(visitor("handler sta")
                        .form(steps + "forward")
                        .post()
                        .has(200)
                        .text())
                .contains("ANFR will not see this evidence: Site check from Andorra Telecom");

        investigating(reference);
        anfr.step(reference, "name-operator", "operator", "orange", "text", "Your mast at the ridge")
                .has(200);
        assertThat(visitor("handler anfr")
                        .form(steps + "name-operator")
                        .post(
                                "operator",
                                "sfr",
                                "entries",
                                last(anfr, reference, "note").substring("/entries/".length()))
                        .has(200)
                        .text())
                .contains("written to a competitor: Orange");
        assertThat(Json.texts(anfr.complaint(reference).get("parties"))).doesNotContain("sfr");
    }

    @Test
    void aPreviewIsAPictureDrawnAnewAndCountsAsOpenedOnce() {
        String entry = Caller.pathOf(telecom.upload(
                "/complaints/" + reported() + "/attachments", "mast.gif", PreviewsTest.picture("gif", 30, 20)));

        assertThat(Stream.of(1, 2)
                        .map(visit -> sta.get(entry + "/preview").has(200).header("Content-Type")))
                .containsOnly("image/png");
        assertThat(Json.column(telecom.items(entry + "/log"), "action")).containsOnlyOnce("opened");
        anfr.get(entry + "/preview").has(404);
    }

    @Test
    void aMailTooLongForANoteIsAttachedWhole() {
        String reference = reported();
        JsonNode note = sta.upload(
                        "/complaints/" + reference + "/mails",
                        "long.eml",
                        ("From: desk@x.example\n\n" + "word ".repeat(5000)).getBytes(UTF_8))
                .expect(201);

        assertThat(note.get("text").asString())
                .startsWith("From: desk@x.example")
                .endsWith("attached whole.)");
        assertThat(sta.get(last(sta, reference, "attachment"))
                        .json()
                        .get("fileName")
                        .asString())
                .isEqualTo("long.eml");
    }

    @Test
    void aLongTimelineIsPaged() {
        String reference = reported();
        List<String> notes = Stream.generate(Cast::marker).limit(3).toList();
        notes.forEach(note -> sta.note(reference, note));

        assertThat(visitor("viewer sta")
                        .get("/complaints/" + reference + "?size=2")
                        .text())
                .contains(notes.get(2), notes.get(1), "page=1")
                .doesNotContain(notes.get(0));
    }

    @Test
    void aFileThatCameWithTheNamingOfACompetitorIsAskedAboutToo() {
        String reference = investigating(reported());
        anfr.upload(
                        "/complaints/" + reference + "/steps/name-operator",
                        "sites.txt",
                        new byte[] {1},
                        "operator",
                        "orange")
                .has(200);
        anfr.step(reference, "release-operator", "operator", "orange").has(200);

        assertThat(visitor("handler anfr")
                        .form("/complaints/" + reference + "/steps/name-operator")
                        .post(
                                "operator",
                                "sfr",
                                "entries",
                                last(anfr, reference, "attachment").substring("/entries/".length()))
                        .has(200)
                        .text())
                .contains("written to a competitor: Orange");
    }

    @Test
    void aDraftWhoseFilesAreGoneDoesNotBarTheComplaint() {
        String page = "/complaints/" + reported();
        Visitor writer = visitor("handler sta");
        writer.form(page)
                .postTo("/drafts", "draft", page + "/notes", "text", "Half a thought", "kept", "gone")
                .has(204);

        assertThat(writer.get(page).has(200).text()).contains("Half a thought");
    }

    @Test
    void aFileBesideAMailIsAttached() {
        String reference = reported();
        new MultipartBody()
                .file("photo.txt", new byte[] {1})
                .file("mail.eml", "From: desk@x.example\n\nHello".getBytes(UTF_8))
                .post(sta, "/complaints/" + reference + "/mails")
                .has(201);

        assertThat(Json.column(sta.entries(reference), "kind")).containsExactly("description", "note", "attachment");
    }
}
