package org.envalira.pairing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.envalira.complaint.view.Reference;
import org.envalira.database.StoredJson;
import org.envalira.files.SealedFiles;
import org.envalira.input.Upload;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Drives;
import org.envalira.testing.Founder;
import org.envalira.testing.RunningApplication;
import org.envalira.web.Tour;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** What a parcel holds, and which are refused. */
class ParcelsIT {
    private final Paired two = Paired.common();
    private final Caller sta = two.sta;
    private final Caller anfr = two.anfr;

    private static byte[] bytesOf(Upload file) throws IOException {
        try (InputStream bytes = file.open()) {
            return bytes.readAllBytes();
        }
    }

    private static String opened(RunningApplication reader, byte[] mail) throws IOException {
        Pair pair = reader.bean(Pairings.class).current().orElseThrow();
        try (InputStream bytes = Paired.parcelIn(mail).open();
                Envelope envelope = new Envelope()) {
            Envelope.Opened opened = envelope.open(pair, Envelope.headerOf(pair, bytes), bytes);
            StringBuilder all = new StringBuilder(StoredJson.writeBare(opened.parcel()));
            for (Upload file : opened.files().values().stream()
                    .flatMap(parts -> parts.values().stream())
                    .toList()) {
                all.append(new String(bytesOf(file), ISO_8859_1));
            }
            return all.toString();
        }
    }

    /** Every row of every table, and every entry's files as they are before sealing. */
    private static String everythingIn(RunningApplication side) throws IOException {
        StringBuilder all = new StringBuilder();
        side.sql()
                .queryForList(
                        "select table_name from information_schema.tables where lower(table_schema) = 'public' and table_name <> 'flyway_schema_history'",
                        String.class)
                .forEach(table -> all.append(side.sql().queryForList("select * from " + table)));
        for (UUID file : side.sql().queryForList("select file_id from entry_part", UUID.class)) {
            all.append(new String(side.bean(SealedFiles.class).open(file).readAllBytes(), ISO_8859_1));
        }
        return all.toString();
    }

    @Test
    void nothingCrossesButWhatTheOtherAdministrationReads() throws IOException {
        List<String> andorran = new ArrayList<>();
        List<String> french = new ArrayList<>();
        Function<List<String>, String> secretOf = side -> {
            side.add(Cast.marker());
            return side.get(side.size() - 1);
        };
        String shared = Cast.marker();
        String reference = two.reported("title", secretOf.apply(andorran), "description", shared);
        String base = "/complaints/" + reference;
        String twin = two.reported("title", secretOf.apply(andorran), "description", secretOf.apply(andorran));
        String merged = two.telecom.note(twin, "Of the twin", "sta").replace("/entries/", "");
        sta.step(twin, "merge", "into", reference, "text", secretOf.apply(andorran))
                .has(200);
        sta.call("PATCH", base, "title", "Overspill").has(200);
        sta.step(reference, "request-information", "text", secretOf.apply(andorran))
                .has(200);
        String hidden =
                two.telecom.note(reference, secretOf.apply(andorran), "sta").replace("/entries/", "");
        two.telecom
                .post(base + "/our-reference", "text", secretOf.apply(andorran))
                .has(200);
        sta.upload(
                        base + "/attachments",
                        secretOf.apply(andorran) + ".txt",
                        secretOf.apply(andorran).getBytes(UTF_8))
                .has(201);
        String check = two.telecom
                .upload(
                        base + "/site-checks",
                        "drive.csv",
                        Drives.table(17, -80)
                                .replace("level_dbm", "level_dbm,imsi")
                                .replace("-80.0", "-80.0," + secretOf.apply(andorran))
                                .getBytes(UTF_8))
                .expect(201)
                .get("id")
                .asString();
        sta.step(reference, "forward", "entries", List.of(check, merged)).has(200);
        andorran.addAll(List.of(twin, hidden, "Desk of andorra-telecom", "desk@andorra-telecom.example"));
        byte[] toFrance = two.letter(sta, reference);
        Paired.drop(anfr, toFrance).has(200);
        anfr.step(reference, "acknowledge").has(200);
        anfr.step(reference, "name-operator", "operator", "orange", "text", secretOf.apply(french))
                .has(200);
        two.orange
                .step(
                        reference,
                        "reply",
                        "text",
                        secretOf.apply(french),
                        "finding",
                        "planned",
                        "expectedOn",
                        "2099-03-17")
                .has(200);
        anfr.note(reference, secretOf.apply(french));
        french.addAll(List.of("2099-03-17", "PLANNED", "Desk of orange"));
        byte[] toAndorra = two.letter(anfr, reference);
        Paired.drop(sta, toAndorra).has(200);

        assertThat(List.of(opened(two.france, toFrance), everythingIn(two.france)))
                .allSatisfy(there -> assertThat(there).contains(shared).doesNotContain(andorran));
        assertThat(List.of(opened(two.andorra, toAndorra), everythingIn(two.andorra)))
                .allSatisfy(there -> assertThat(there).contains("reply").doesNotContain(french));
        assertThat(everythingIn(two.andorra)).contains(andorran);
        assertThat(new String(bytesOf(Paired.parcelIn(toFrance)), ISO_8859_1)).doesNotContain(shared, reference);
    }

    @Test
    void aChangedOrCutParcelChangesNothingWhereverTheChangeIs() throws IOException {
        String reference = two.reported();
        sta.step(reference, "forward").has(200);
        byte[] parcel = bytesOf(Paired.parcelIn(two.letter(sta, reference)));
        for (int place = 0; place < parcel.length; place += place < 900 ? 8 : 301) {
            byte[] changed = parcel.clone();
            changed[place] ^= 1;
            assertThat(anfr.upload("/letters", "a.envalira", changed).status())
                    .as("byte %d", place)
                    .isIn(413, 422);
        }
        anfr.upload("/letters", "a.envalira", Arrays.copyOf(parcel, parcel.length - 1))
                .has(422);
        byte[] later = parcel.clone();
        later[16] = 2;
        assertThat(anfr.upload("/letters", "a.envalira", later).has(422).text()).contains("later release");
        anfr.get("/complaints/" + reference).has(404);
        anfr.upload("/letters", "a.envalira", parcel).has(200);
    }

    /** France's own keys sign it, so only what it says can refuse it. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "organisation":"anfr","at" | "organisation":"sta","at"
            "owner":"anfr" | "owner":"andorra-telecom"
            "step":"request-details" | "step":"no-such-step"
            "reference":"AD-\\d+ | "reference":"AD-1999
            "code":"free" | "code":"andorra-telecom"
            "text":"Which sector\\?" | "text":null
            """)
    void aParcelSpeaksOnlyForItsSendersCountry(String said, String forged) {
        String reference = two.investigated();
        anfr.step(reference, "request-details", "text", "Which sector?").has(200);
        Parcels parcels = two.france.bean(Parcels.class);
        Pair pair = two.france.bean(Pairings.class).current().orElseThrow();
        Parcel parcel = StoredJson.readBare(
                StoredJson.writeBare(parcels.packToPost(pair, Reference.of(reference))
                                .parcel())
                        .replaceAll(said, forged)
                        .getBytes(UTF_8),
                Parcel.class);
        parcels.sealed(
                        pair,
                        new Parcels.Packed(parcel, List.of(), ""),
                        envelope -> sta.upload("/letters", "a.envalira", Files.readAllBytes(envelope.path())))
                .has(422);
        assertThat(two.states(reference)).containsExactly("investigating", "details-requested");
    }

    @Test
    void aLetterIsDroppedOnAPageAndTakenInWithOnePress() {
        String reference = two.reported();
        sta.step(reference, "forward").has(200);
        byte[] letter = two.letter(sta, reference);
        try (Tour tour = new Tour(two.france, true)
                .go("/")
                .type("email", "desk@anfr.example")
                .type("password", Founder.PASSWORD)
                .press("Sign in")
                .sees("Complaints")) {
            tour.dropAnywhere("plainte.eml", letter)
                    .sees("STA forwarded")
                    .press("Take it in")
                    .sees("Acknowledge");
        }
        assertThat(two.states(reference)).containsOnly("forwarded");
    }

    @Test
    void eachSideHasSpainUnknownToTheOther() throws IOException {
        String andorran = addSpain(two.sta, two.telecom);
        String french = addSpain(two.anfr, two.orange);
        two.pair(false);
        String reference = two.investigated("orange");
        two.exchange(reference);
        carryList(two.sta, two.anfr);
        carryList(two.anfr, two.sta);
        assertThat(everythingIn(two.andorra))
                .contains(andorran, "ad_es", reference)
                .doesNotContain(french, "fr_es", "FR-ES");
        assertThat(everythingIn(two.france))
                .contains(french, "fr_es", reference)
                .doesNotContain(andorran, "ad_es", "AD-ES");
    }

    private static String addSpain(Caller manager, Caller operator) {
        String marker = Cast.marker();
        JsonNode border = manager.post("/borders", "country", "ES", "administration", marker, "days", 42)
                .expect(201);
        String code = border.get("code").asString();
        manager.post("/borders/" + code + "/operators", "name", marker + " Mobile")
                .has(201);
        manager.post(
                        "/contacts",
                        "organisation",
                        border.get("administration").asString(),
                        "name",
                        marker,
                        "email",
                        "desk@spain.example",
                        "level",
                        1)
                .has(201);
        manager.step(
                        operator.report("border", code, "title", marker)
                                .expect(201)
                                .get("reference")
                                .asString(),
                        "forward")
                .has(200);
        return marker;
    }

    private static void carryList(Caller writer, Caller reader) {
        writer.post("/contacts", "name", "Desk", "email", Cast.marker() + "@desk.example", "level", 3)
                .has(201);
        String list = writer.post("/contact-lists").expect(201).get("id").asString();
        Paired.drop(reader, writer.get("/letters/" + list + ".eml").has(200).body())
                .has(200);
    }
}
