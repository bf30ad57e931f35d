package org.envalira.sitecheck;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.envalira.testing.Cast;
import org.envalira.testing.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Stations, contacts and the old register under names that nobody listed, and with what people leave in them. */
class GuessedListsIT extends Cast {
    private JsonNode stations(String file) {
        return anfr.upload("/stations/preview", "sites.csv", file.getBytes(UTF_8))
                .expect(200);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SITE;LAT;LON;DIR",
                "fSite;fLatitude;fLongitude;fAzimuth",
                "Standort;Nord;Ost;Hauptstrahlrichtung",
                "Site;Aa;Bb;Cc"
            })
    void azimuthsAreKept(String header) {
        JsonNode read = stations(header + "\nPas;42.5525;1.7495;40\nPas;42.5525;1.7495;160\nPas;42.5525;1.7495;280\n")
                .get("stations");
        assertThat(read)
                .extracting(one ->
                        one.get("site").asString() + " " + one.get("latitude").asDouble() + " "
                                + one.get("azimuthDeg").asInt())
                .containsExactly("Pas 42.5525 40", "Pas 42.5525 160", "Pas 42.5525 280");
    }

    @Test
    void anOddValueAndATotalAreLeftOutAndSaid() {
        JsonNode read = stations(
                "Site;Lat;Lon;Height\nTotal;42.5525;1.7495;24\nTunnel;42.5471;1.7262;-0,8\nPorta;42.5271;1.8262;18\nTotal : 3;;;41\n");
        assertThat(Json.column(read.get("stations"), "site")).containsExactly("Total", "Tunnel", "Porta");
        assertThat(Json.fields(read.at("/oddValues/0"), "line", "field", "value"))
                .containsExactly("3", "heightM", "-0,8");
        assertThat(read.at("/unread/sheets/0").asString()).isEqualTo("Total : 3");
    }

    @Test
    void aTotalThatAddsUpThePositionsIsNoStation() {
        JsonNode read = stations("Site;Lat;Lon\nPas;42.5525;1.7495\nPorta;42.5271;1.8262\nTotal;85.0796;3.5757\n");
        assertThat(Json.column(read.get("stations"), "site")).containsExactly("Pas", "Porta");
    }

    @Test
    void aColumnThatIsOddThroughoutIsRefused() {
        anfr.upload(
                        "/stations/preview",
                        "sites.csv",
                        "Site;Lat;Lon;Height\nPas;42.5525;1.7495;2100\nPorta;42.5271;1.8262;1500\n".getBytes(UTF_8))
                .has(422);
    }

    @Test
    void aRegisterWithItsMonthsFirstIsReadSoThroughout() {
        String word = marker();
        manager("anfr")
                .upload(
                        "/register",
                        "old.csv",
                        "Objet;Lieu;Techno;Wer;Wann\n@ a;Porta;LTE;Orange;11/13/2025\n@ b;Porta;LTE;Orange;03/04/2025\n"
                                .replace("@", word)
                                .getBytes(UTF_8))
                .has(200);
        assertThat(Json.column(anfr.items("/complaints?q=" + word), "notifiedOn"))
                .containsExactlyInAnyOrder("2025-11-13", "2025-03-04");
    }

    @Test
    void contactsAreKnownByTheirValues() {
        JsonNode read = manager("sfr")
                .upload(
                        "/contacts/import/preview",
                        "list.csv",
                        "Wer;Wohin;Nummer\nService Radio;radio@sfr.example;+33 1 99 00 12 34\n".getBytes(UTF_8))
                .expect(200);
        assertThat(Json.fields(read.at("/items/0/contact"), "name", "email"))
                .containsExactly("Service Radio", "radio@sfr.example");
    }
}
