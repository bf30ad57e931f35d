package org.envalira.pairing;

import java.util.List;
import java.util.stream.Stream;
import org.envalira.complaint.ComplaintVerifier;
import org.envalira.input.Upload;
import org.envalira.letter.IncomingParcels;
import org.envalira.testing.Answer;
import org.envalira.testing.Caller;
import org.envalira.testing.Founder;
import org.envalira.testing.Letters;
import org.envalira.testing.RunningApplication;
import org.junit.jupiter.api.Assertions;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.JsonNode;

/** Andorra's installation and France's. The tests that leave them paired and running share one such pair. */
final class Paired implements AutoCloseable {
    private static Paired common;

    final RunningApplication andorra = RunningApplication.fresh();
    final RunningApplication france = RunningApplication.fresh();
    final Founder ofAndorra = new Founder(andorra);
    final Founder ofFrance = new Founder(france);
    final Caller sta = ofAndorra.manager("sta");
    final Caller telecom = ofAndorra.manager("andorra-telecom");
    final Caller anfr = ofFrance.manager("anfr");
    final Caller orange = ofFrance.manager("orange");
    final Caller sfr = ofFrance.manager("sfr");

    /** Paired to be carried by letter, whatever the last test left. */
    static synchronized Paired common() {
        common = common == null ? new Paired() : common;
        return common.pair(false);
    }

    Paired pair(boolean direct) {
        pair(sta, anfr, direct);
        pair(anfr, sta, direct);
        return this;
    }

    static void pair(Caller manager, Caller other, boolean direct) {
        JsonNode card = other.get("/pairing").expect(200);
        manager.post(
                        "/pairing",
                        "card",
                        card.get("card").asString(),
                        "fingerprint",
                        card.get("fingerprint").asString(),
                        "direct",
                        direct)
                .has(200);
    }

    byte[] letter(Caller writer, String reference) {
        String path = "/letters/"
                + writer.post("/complaints/" + reference + "/letters", "to", writer == sta ? "anfr" : "sta")
                        .expect(201)
                        .get("id")
                        .asString();
        byte[] mail = writer.get(path + ".eml").has(200).body();
        writer.post(path + "/sent").has(200);
        return mail;
    }

    static Answer drop(Caller reader, byte[] mail) {
        return Letters.post(reader, "/letters", mail);
    }

    static Upload parcelIn(byte[] mail) {
        return IncomingParcels.among(List.of(Upload.of("mail.eml", mail)))
                .orElseThrow()
                .parcel();
    }

    void toFrance(String reference) {
        drop(anfr, letter(sta, reference)).has(200);
    }

    void toAndorra(String reference) {
        drop(sta, letter(anfr, reference)).has(200);
    }

    /** Both write before either reads. */
    void exchange(String reference) {
        byte[] ours = letter(sta, reference);
        toAndorra(reference);
        drop(anfr, ours).has(200);
    }

    String reported(Object... fields) {
        return telecom.report(fields).expect(201).get("reference").asString();
    }

    /** Both sides know that it is being investigated. */
    String investigated(String... named) {
        String reference = reported();
        sta.step(reference, "forward").has(200);
        toFrance(reference);
        anfr.step(reference, "acknowledge").has(200);
        List.of(named)
                .forEach(operator -> anfr.step(reference, "name-operator", "operator", operator)
                        .has(200));
        toAndorra(reference);
        return reference;
    }

    List<String> states(String reference) {
        return Stream.of(sta, anfr)
                .map(side -> side.get("/complaints/" + reference)
                        .json()
                        .path("state")
                        .asString(""))
                .toList();
    }

    void assertVerified() {
        List.of(andorra, france)
                .forEach(side -> side.bean(TransactionTemplate.class)
                        .executeWithoutResult(transaction ->
                                side.bean(ComplaintVerifier.class).verify(Assertions::fail)));
    }

    @Override
    public void close() {
        andorra.close();
        france.close();
    }
}
