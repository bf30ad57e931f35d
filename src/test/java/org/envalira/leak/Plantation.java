package org.envalira.leak;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.envalira.document.PreviewsTest;
import org.envalira.escalation.Sweep;
import org.envalira.prediction.MadeUpStation;
import org.envalira.testing.Answer;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Drives;
import org.envalira.testing.RunningApplication;

/** Markers in every kind of confidential field, and who may read each; and the things that paths can name, with who may know of each. */
final class Plantation extends Cast {
    static final Set<String> AT_HOME = Set.of("andorra-telecom", "sta");
    static final Set<String> ADMINISTRATIONS = Set.of("sta", "anfr");
    private static final Set<String> FORWARDED = Set.of("andorra-telecom", "sta", "anfr");
    private static final Set<String> PARTIES = Set.of("andorra-telecom", "sta", "anfr", "orange", "bouygues");

    private static final Set<String> FRENCH = Set.of("anfr", "orange", "bouygues", "sfr", "free");

    /** The folder is the word before it in a path. */
    record Thing(String folder, String id, Set<String> knownTo) {}

    final Map<String, Set<String>> markers = new LinkedHashMap<>();
    final List<String> administrationNames = new ArrayList<>();
    final List<Thing> things = new ArrayList<>();
    final String main;
    final String description;
    String station;
    private String sharedNote;

    Plantation(RunningApplication application) {
        super(application);
        main = complaint(
                sta.report(
                        "complainant",
                        "andorra-telecom",
                        "notifiedOn",
                        day(-44),
                        "title",
                        word(AT_HOME),
                        "place",
                        word(PARTIES),
                        "description",
                        word(FORWARDED),
                        "effect",
                        word(FORWARDED),
                        "channel",
                        6300),
                PARTIES);
        sta.call("PATCH", "/complaints/" + main, "title", word(PARTIES)).has(200);
        String merged = complaint(telecom.report("title", word(AT_HOME), "description", word(AT_HOME)), AT_HOME);
        sta.step(merged, "merge", "into", main, "text", word(AT_HOME)).has(200);
        Set<String> french = Set.of("sfr", "anfr");
        complaint(sfr.report("title", word(french), "place", word(french), "description", word(french)), french);
        description = telecom.entries(main).get(0).get("id").asString();
        plantSteps();
        plantEntries();
        plantCells();
        plantFilesAndDrafts();
        plantTheRest();
        plantStations();
        plantLetter();
        FurtherBorder.plant(this, "sta", "andorra-telecom", "ES", AT_HOME);
        FurtherBorder.plant(this, "anfr", "sfr", "IT", FRENCH);
        application.bean(Sweep.class).run();
        application.awaitIndex();
    }

    private void plantSteps() {
        sta.step(main, "forward", "text", word(ADMINISTRATIONS)).has(200);
        anfr.post("/complaints/" + main + "/escalation/acknowledgement", "text", word(ADMINISTRATIONS))
                .has(200);
        anfr.step(main, "acknowledge").has(200);
        for (String operator : List.of("orange", "bouygues", "sfr")) {
            Set<String> readers = operator.equals("sfr") ? Set.of("anfr") : Set.of("anfr", operator);
            anfr.step(main, "name-operator", "operator", operator, "text", word(readers))
                    .has(200);
            handler(operator).step(main, "reply", "text", word(readers)).has(200);
        }
        anfr.step(main, "release-operator", "operator", "sfr", "text", word(ADMINISTRATIONS))
                .has(200);
    }

    private void plantEntries() {
        String base = "/complaints/" + main;
        Set<String> own = Set.of("andorra-telecom");
        Set<String> orangeSide = Set.of("orange", "anfr");
        String orangeNote = thing("entries", orange.post(base + "/notes", "text", word(orangeSide)), orangeSide);
        sharedNote =
                thing("entries", anfr.post(base + "/notes", "text", word(orangeSide), "readers", "orange"), orangeSide);
        thing(
                "entries",
                telecom.upload(
                        base + "/attachments",
                        word(AT_HOME) + ".txt",
                        word(AT_HOME).getBytes(UTF_8),
                        "text",
                        word(AT_HOME)),
                AT_HOME);
        thing(
                "entries",
                telecom.upload(
                        base + "/site-checks",
                        word(AT_HOME) + ".csv",
                        (word(own) + "\n" + Drives.table(17, -80.5)).getBytes(UTF_8),
                        "text",
                        word(AT_HOME)),
                AT_HOME);
        thing(
                "entries",
                sta.upload(
                        base + "/site-checks",
                        word(ADMINISTRATIONS) + ".csv",
                        Drives.table(17, -85).getBytes(UTF_8),
                        "instrument",
                        word(ADMINISTRATIONS),
                        "readers",
                        "anfr"),
                ADMINISTRATIONS);
        thing(
                "entries",
                orange.post(
                        base + "/stations",
                        "site",
                        word(orangeSide),
                        "latitude",
                        42.55,
                        "longitude",
                        1.74,
                        "technology",
                        "lte",
                        "channel",
                        6300,
                        "code",
                        17),
                orangeSide);
        thing("entries", anfr.post(base + "/notes", "text", word(Set.of("anfr"))), Set.of("anfr"));

        thing(
                "entries",
                orange.post(
                        base + "/notes", "text", word(Set.of("orange")), "readers", List.of(), "corrects", orangeNote),
                Set.of("orange"));
        thing(
                "entries",
                telecom.post(
                        base + "/descriptions",
                        "description",
                        word(AT_HOME),
                        "effect",
                        word(AT_HOME),
                        "corrects",
                        description),
                AT_HOME);
        String recalled = thing(
                "entries",
                sta.post(base + "/notes", "text", word(Set.of("sta")), "readers", List.of("anfr")),
                Set.of("sta"));
        sta.call("DELETE", "/entries/" + recalled + "/readers/anfr").has(200);
    }

    /** One drive that both named operators read. Each cell's identity is a marker. */
    private void plantCells() {
        String check = thing(
                "entries",
                telecom.upload(
                        "/complaints/" + main + "/site-checks",
                        "drive.csv",
                        Drives.log(
                                "2025-11-20",
                                cell("208-01", 6300, 197_530_881, "orange"),
                                cell("208-20", 6200, 223_606_785, "bouygues"),
                                cell("208-15", 6400, 173_205_249, "anfr")),
                        "consentInAdvance",
                        true,
                        "shareOriginal",
                        true),
                PARTIES);
        sta.post("/entries/" + check + "/readers", "organisation", "anfr").has(200);
        for (String operator : List.of("orange", "bouygues")) {
            anfr.post("/entries/" + check + "/readers", "organisation", operator)
                    .has(200);
            handler(operator)
                    .post("/complaints/" + main + "/our-reference", "text", word(Set.of(operator)))
                    .has(200);
        }
        sta.post("/complaints/" + main + "/our-reference", "text", word(ADMINISTRATIONS))
                .has(200);
        anfr.step(main, "give-news", "text", word(FORWARDED)).has(200);
        telecom.step(main, "remind", "text", word(AT_HOME)).has(200);
    }

    private Drives.Heard cell(String network, int channel, long identity, String operator) {
        markers.put(
                String.valueOf(identity),
                Stream.concat(FORWARDED.stream(), Stream.of(operator)).collect(Collectors.toSet()));
        return new Drives.Heard(network, channel, 33, identity, -82);
    }

    private void plantFilesAndDrafts() {
        String base = "/complaints/" + main;
        Set<String> orangeSide = Set.of("orange", "anfr");
        thing(
                "entries",
                orange.upload(base + "/attachments", word(orangeSide) + ".png", PreviewsTest.picture("png", 9, 9)),
                orangeSide);
        thing(
                "entries",
                sta.upload(
                        base + "/mails",
                        "mail.eml",
                        ("Subject: " + word(Set.of("sta")) + "\n\n" + word(Set.of("sta"))).getBytes(UTF_8)),
                Set.of("sta"));
        visitor("manager sta")
                .form("/complaints/new")
                .postTo("/drafts", "draft", "/complaints/new", "title", word(Set.of("sta")))
                .has(204);
        visitor("manager sta")
                .form(base)
                .postTo("/drafts", "draft", base + "/notes", "text", word(Set.of("sta")))
                .has(204);
        visitor("manager sta")
                .form(base)
                .postTo("/drafts", "draft", base + "/steps/forward", "text", word(Set.of("sta")))
                .has(204);
        String place = word(Set.of("sfr", "anfr"));
        manager("anfr")
                .upload(
                        "/register",
                        "old.csv",
                        ("complainant;notified on;place;technology;remark\nSFR;2025-03-02;" + place + ";LTE;"
                                        + word(Set.of("anfr")))
                                .getBytes(UTF_8))
                .has(200);
        things.add(new Thing(
                "complaints",
                anfr.items("/complaints?q=" + place).get(0).get("reference").asString(),
                Set.of("sfr", "anfr")));
    }

    private void plantTheRest() {
        Set<String> arranged = Set.of("andorra-telecom", "orange", "sta", "anfr");
        thing(
                "arrangements",
                manager("orange")
                        .post(
                                "/arrangements",
                                "partner",
                                "andorra-telecom",
                                "band",
                                "800",
                                "technology",
                                "lte",
                                "validFrom",
                                "2025-01-01",
                                "limitDbuvm",
                                70,
                                "text",
                                word(arranged)),
                arranged);
        thing(
                "revisions",
                manager("sta")
                        .post(
                                "/agreement/revisions",
                                "version",
                                "next",
                                "inForceFrom",
                                day(900),
                                "deadlineDays",
                                30,
                                "text",
                                word(ADMINISTRATIONS)),
                ADMINISTRATIONS);
        thing(
                "contacts",
                manager("orange").post("/contacts", "name", word(arranged), "email", "desk@orange.example", "level", 3),
                Set.of("orange"));
        thing("contact-lists", manager("anfr").post("/contact-lists"), ADMINISTRATIONS);
        thing(
                "filters",
                manager("sta").post("/filters", "filterName", word(Set.of("sta")), "q", word(Set.of("sta"))),
                Set.of("sta"));
        thing("credentials", manager("sta").post("/me/tokens", "label", word(Set.of("sta"))), Set.of("sta"));
        String account = manager("bouygues")
                .post("/accounts", "name", word(Set.of("bouygues")), "email", "new@bouygues.example", "role", "viewer")
                .expect(201)
                .at("/account/id")
                .asString();
        things.add(new Thing("accounts", account, Set.of("bouygues")));
    }

    /** The coordinations have had their answers, so that no empty call changes who reads them. */
    private void plantStations() {
        Set<String> bouyguesSide = Set.of("bouygues", "anfr");
        Set<String> across = Set.of("orange", "anfr", "sta");
        Set<String> consulted = Set.of("orange", "anfr", "sta", "andorra-telecom");
        // It could be the measured cell, so it is ranked on the site check's page for those who read it.
        thing(
                "stations",
                orange.post("/stations", MadeUpStation.with("site", word(Set.of("orange", "anfr")))),
                Set.of("orange", "anfr"));
        // No route is given this one's id, so none removes it before it is needed.
        station = orange.post("/stations", MadeUpStation.with("site", "Spare", "code", 18))
                .expect(201)
                .get("id")
                .asString();
        String refused = thing(
                "coordinations",
                handler("bouygues")
                        .post(
                                "/coordinations",
                                MadeUpStation.with(
                                        "network", null, "site", word(bouyguesSide), "text", word(bouyguesSide))),
                bouyguesSide);
        anfr.post("/coordinations/" + refused + "/refuse", "text", word(bouyguesSide))
                .has(200);
        String agreed = "/coordinations/"
                + thing(
                        "coordinations",
                        orange.post(
                                "/coordinations", MadeUpStation.with("site", word(consulted), "text", word(consulted))),
                        consulted);
        anfr.post(agreed + "/forward", "text", word(across)).has(200);
        sta.post(agreed + "/consult").has(200);
        orange.post(agreed + "/consent").has(200);
        telecom.post(agreed + "/opinion", "text", word(AT_HOME)).has(200);
        manager("sta").post(agreed + "/agree", "ceilingDbuvm", 85).has(200);
    }

    /** The demo's operator that has no account gets a letter. */
    private void plantLetter() {
        String reference = investigating(reported(), "fictif");
        Set<String> writer = Set.of("anfr");
        String letter = thing(
                "letters",
                anfr.post("/complaints/" + reference + "/letters", "to", "fictif", "text", word(writer)),
                writer);
        anfr.post("/letters/" + letter + "/sent").has(200);
    }

    Caller as(String organisation) {
        return manager(organisation);
    }

    /** What Orange and every outsider must not be able to notice. */
    void actInSecret() {
        anfr.note(main, marker());
        anfr.post("/complaints/" + main + "/notes", "text", marker(), "corrects", sharedNote)
                .has(201);
        sta.note(main, marker(), "anfr");
        handler("bouygues").note(main, marker());
        anfr.step(main, "name-operator", "operator", "sfr", "answerBy", day(2)).has(200);
        sfr.step(main, "reply", "text", marker()).has(200);
        anfr.step(main, "name-operator", "operator", "bouygues").has(200);
        anfr.step(main, "release-operator", "operator", "sfr").has(200);
        sta.step(reported(), "forward").has(200);
        sfr.report().has(201);
        manager("sta")
                .post("/borders", "country", "PT", "administration", marker(), "days", 42)
                .has(201);
        sta.step(reported("border", "AD-PT"), "forward").has(200);
        sfr.post("/stations", MadeUpStation.with("network", null)).has(201);
        sfr.post("/coordinations", MadeUpStation.with("network", null)).has(201);
        application.bean(Sweep.class).run();
    }

    String word(Set<String> readers) {
        String marker = marker();
        markers.put(marker, readers);
        return marker;
    }

    String complaint(Answer made, Set<String> parties) {
        String reference = made.expect(201).get("reference").asString();
        things.add(new Thing("complaints", reference, parties));
        return reference;
    }

    private String thing(String folder, Answer made, Set<String> knownTo) {
        String id = made.expect(201).get("id").asString();
        things.add(new Thing(folder, id, knownTo));
        return id;
    }
}
