package org.envalira.sitecheck;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.envalira.testing.Cast;
import org.envalira.testing.Json;
import org.envalira.testing.SavedFiles;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class StationListsIT extends Cast {
    private JsonNode preview(String list, Object... fields) {
        return anfr.upload("/stations/preview", "list.csv", list.getBytes(UTF_8), fields)
                .expect(200);
    }

    private static List<String> described(JsonNode list, String... fields) {
        return list.get("stations")
                .valueStream()
                .map(station -> String.join(" ", Json.fields(station, fields)))
                .toList();
    }

    @Test
    void aPublishedListGivesItsMobileSystemsAndCountsTheRest() {
        JsonNode list = preview("""
            adm_lb_nom;sup_id;emr_lb_systeme;coordonnees;statut
            BOUYGUES TELECOM;7;5G NR 3500;42.548 , 1.742;En service
            Orange France;7;GSM 900/UMTS 2100;42.548 , 1.742;En service
            SNCF Réseau;7;GSM R;42.548 , 1.742;En service
            TDF;7;FM;42.548 , 1.742;En service
            Another;7;LTE 800;42.548 , 1.742;En service
            SFR;7;LTE 800;42.548 , 1.742;Projet approuvé
            """);

        assertThat(described(list, "site", "technology", "band", "network"))
                .containsExactly("7 nr tdd-3500 208-20", "7 gsm 900 208-01", "7 umts 2100 208-01");
        assertThat(list.get("leftOut")).hasToString("{\"not-mobile\":2,\"other-operator\":1,\"planned\":1}");
    }

    @Test
    void antennasArePlacedByTheirSupportWhicheverTableComesFirst() {
        byte[] zip = SavedFiles.zip(Map.of(
                "antennas.csv",
                        "Numéro de support;Numéro d'antenne;Azimut;Hauteur / sol;Système;Début\n7;1;210;24,5;LTE 800;811\n7;1;210;24,5;LTE 800;852\n8;2;0;9;LTE 800;811\n"
                                .getBytes(UTF_8),
                "measurements.csv", "Longitude;Latitude;Niveau global\n1,7;42,5;0,3\n".getBytes(UTF_8),
                "supports.csv",
                        "Numéro du support;Longitude;Latitude;Hauteur en m\n7;1,742;42,548;30\n".getBytes(UTF_8)));
        JsonNode list = anfr.upload("/stations/preview", "export.zip", zip).expect(200);

        assertThat(described(list, "site", "latitude", "heightM")).containsExactly("7 42.548 24.5");
        assertThat(list.get("leftOut")).hasToString("{\"no-support\":1,\"repeated\":1}");
        assertThat(Json.texts(list.at("/unread/sheets"))).containsExactly("measurements.csv");
    }

    @Test
    void aCountrysListIsCutToTheBorder() {
        JsonNode list = preview("site;lat;lon\n" + "Paris;48.85;2.35\n".repeat(6000) + "Ridge;42.548;1.742\n");

        assertThat(described(list, "site")).containsExactly("Ridge");
        assertThat(list.at("/leftOut/far-from-border").asInt()).isEqualTo(6000);
    }

    @Test
    void aColumnsNameCanSayTheTechnology() {
        assertThat(described(
                        preview(
                                "CellName,Cell_Lat,Cell_Lon,EARFCN,NR-ARFCN,PCI\nA,42.5,1.7,6300,,15\nB,42.5,1.7,,650000,700\n"),
                        "site",
                        "technology",
                        "code"))
                .containsExactly("A lte 15", "B nr 700");
    }

    @Test
    void chosenColumnsAreRememberedForThatKindOfList() {
        String list = marker() + ";north;east\nRidge;42.55;1.74\n";
        anfr.upload("/stations/preview", "list.csv", list.getBytes(UTF_8)).has(422);
        preview(list, "column.site", 0, "column.latitude", 1, "column.longitude", 2, "rememberColumns", true);

        assertThat(described(preview(list), "site", "latitude")).containsExactly("Ridge 42.55");
        assertThat(anfr.upload("/site-checks/preview", "list.csv", list.getBytes(UTF_8))
                        .expect(422)
                        .get("detail")
                        .asString())
                .contains("Latitude");
    }

    @Test
    void minutesThatAreNoneAreAFaultAndNotAWholeDegree() {
        assertThat(anfr.upload(
                                "/stations/preview",
                                "list.csv",
                                "lat deg;lat min;lon deg;lon min\n42;75;1;44\n".getBytes(UTF_8))
                        .expect(422)
                        .get("detail")
                        .asString())
                .contains("Line 2", "no position");
    }
}
