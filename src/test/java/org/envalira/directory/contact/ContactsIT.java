package org.envalira.directory.contact;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContactsIT extends Cast {
    private final Caller manager = manager("sfr");

    private List<String> preview(byte[] file) {
        return manager.upload("/contacts/import/preview", "list", file)
                .expect(200)
                .get("items")
                .valueStream()
                .map(row -> row.get("line") + " " + row.get("outcome").asString() + " "
                        + (row.get("faults").isEmpty()
                                ? Json.fields(row.get("contact"), "name", "email", "phone", "language", "level")
                                : Json.column(row.get("faults"), "field")))
                .toList();
    }

    @Test
    void theOtherSideSeesAChangeOnlyOnceItIsSent() {
        String name = marker();
        String id = manager.post(
                        "/contacts",
                        "name",
                        name,
                        "email",
                        name + "@sfr.example",
                        "phone",
                        "05.61.00.00.00",
                        "level",
                        2)
                .expect(201)
                .get("id")
                .asString();
        assertThat(anfr.get("/contacts.vcf").text()).contains(name, "+33 5 61 00 00 00");
        assertThat(Stream.of(sta, telecom, orange)
                        .map(other -> other.get("/contacts.csv").text()))
                .noneMatch(list -> list.contains(name));
        assertThat(anfr.get("/contact-lists").json().get("unsent").toString()).contains(name);

        anfr.post("/contact-lists").has(403);
        String list =
                manager("anfr").post("/contact-lists").expect(201).get("id").asString();
        assertThat(telecom.get("/contacts.csv").text()).contains(name, "'+33 5 61 00 00 00");
        anfr.post("/contact-lists/" + list + "/acknowledgement").has(403);
        sta.post("/contact-lists/" + list + "/acknowledgement").has(200);

        manager("orange").call("DELETE", "/contacts/" + id).has(404);
        manager.call("DELETE", "/contacts/" + id).has(204);
        assertThat(Json.column(
                        manager("anfr").post("/contact-lists").expect(201).get("changes"), "kind"))
                .containsExactly("removed");
    }

    @Test
    void wrongValuesAreNamed() {
        assertThat(manager.post(
                                "/contacts",
                                "name",
                                "Desk",
                                "email",
                                "desk",
                                "phone",
                                "12",
                                "level",
                                4,
                                "absentFrom",
                                day(3),
                                "absentUntil",
                                day(1),
                                "deputy",
                                UUID.randomUUID())
                        .faults())
                .containsExactlyInAnyOrder("email", "phone", "level", "absentUntil", "deputy");
    }

    @Test
    void aFrenchSpreadsheetIsReadAndEachBadRowNamed() {
        String file = """
                Contacts brouillage;;;;;
                Prénom;Nom;Courriel;Téléphone;Langue;Niveau
                Régie;Ariège; Regie@SFR.example ;561000001;Français;Niveau 2
                ;;;;;
                Astreinte;Nuit;astreinte;+376 12;;1
                Régie;Bis;regie@sfr.example;;;2
                """;

        assertThat(preview(file.getBytes(Charset.forName("windows-1252"))))
                .containsExactly(
                        "3 new [Régie Ariège, regie@sfr.example, +33 5 61 00 00 01, fr, 2]",
                        "5 bad [email, phone]",
                        "6 bad [email]");
    }

    @Test
    void vCardsAreReadInEachVersion() {
        String file = """
                BEGIN:VCARD
                VERSION:2.1
                N;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:Ari=C3=A8ge;R=C3=A9gie
                EMAIL;INTERNET:a@sfr.example
                TEL;FAX:05 61 00 00 09
                TEL;CELL:06 12 00 00 00
                END:VCARD
                BEGIN:VCARD
                VERSION:4.0
                FN:Servei d’atenció
                EMAIL:b@sfr.example
                TEL;VALUE=uri:tel:+376-875000
                LANG:ca-AD
                END:VCARD
                """;

        assertThat(preview(file.getBytes(StandardCharsets.UTF_16)))
                .containsExactly(
                        "1 new [Régie Ariège, a@sfr.example, +33 6 12 00 00 00, fr, 1]",
                        "2 new [Servei d’atenció, b@sfr.example, +376 875 000, ca, 1]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "vcf"})
    void anExportImportsAsUnchangedAndOthersContactsAreLeftOut(String type) {
        List<String> rows = preview(manager.get("/contacts." + type).body());

        assertThat(rows)
                .filteredOn(row -> row.contains("sfr.example"))
                .hasSizeGreaterThanOrEqualTo(3)
                .allMatch(row -> row.contains(" same "));
        assertThat(rows)
                .filteredOn(row -> !row.contains("sfr.example"))
                .isNotEmpty()
                .allMatch(row -> row.endsWith("bad [organisation]"));
    }

    @Test
    void importingTwiceAddsOnce() {
        Caller bouygues = manager("bouygues");
        byte[] file = "name,email\nNight desk,night@bouygues.example\n".getBytes(UTF_8);

        assertThat(Json.column(
                        bouygues.upload("/contacts/import", "list", file)
                                .expect(200)
                                .get("items"),
                        "outcome"))
                .containsExactly("new");
        assertThat(Json.column(
                        bouygues.upload("/contacts/import", "list", file)
                                .expect(200)
                                .get("items"),
                        "outcome"))
                .containsExactly("same");
        bouygues.call(
                        "DELETE",
                        "/contacts/"
                                + bouygues.items("/contacts")
                                        .valueStream()
                                        .filter(contact -> contact.toString().contains("night@"))
                                        .findFirst()
                                        .orElseThrow()
                                        .get("id")
                                        .asString())
                .has(204);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n\uFEFF", "\uFEFF", ""})
    void joinedVCardsAreAllRead(String joint) {
        String card = "BEGIN:VCARD\r\nVERSION:3.0\r\nFN:Night desk\r\nN:Radio;;;;\r\nEMAIL:a@sfr.example\r\nEND:VCARD";

        assertThat(preview((card + joint + card.replace("a@", "b@")).getBytes(StandardCharsets.UTF_8)))
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("1 new [Night desk, a@"),
                        second -> assertThat(second).startsWith("2 new [Night desk, b@"));
    }

    @Test
    void namesAndLanguagesAreMatchedAsWholeWords() {
        String file = """
                Nom;Prénom;Courriel;Téléphone;Langue
                Martinez;Martin;a@sfr.example;0561000001;Anglès
                Puig;Joan;b@sfr.example;;Castellano
                """;

        assertThat(preview(file.getBytes(StandardCharsets.UTF_8)))
                .containsExactly(
                        "2 new [Martin Martinez, a@sfr.example, +33 5 61 00 00 01, en, 1]", "3 bad [language]");
    }
}
