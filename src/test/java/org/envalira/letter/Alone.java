package org.envalira.letter;

import java.time.Clock;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.envalira.testing.Answer;
import org.envalira.testing.Caller;
import org.envalira.testing.Founder;
import org.envalira.testing.Letters;
import org.envalira.testing.RunningApplication;

/** ANFR uses Envalira alone, with contacts for STA and for Orange. The tests of letters share that installation. */
abstract class Alone {
    static final String STA = "desk@sta.example";
    static final String ORANGE = "radio@orange.example";
    static final RunningApplication APPLICATION = RunningApplication.fresh();
    static final Caller ANFR = new Founder(APPLICATION).manager("anfr");

    static {
        contact("sta", STA, 1);
        contact("sta", "head@sta.example", 2);
        contact("orange", ORANGE, 1);
    }

    private static void contact(String organisation, String address, int level) {
        ANFR.post(
                        "/contacts",
                        "organisation",
                        organisation,
                        "name",
                        "Desk",
                        "email",
                        address,
                        "level",
                        level,
                        "language",
                        "en")
                .has(201);
    }

    static String day(int fromToday) {
        return LocalDate.now(APPLICATION.bean(Clock.class)).plusDays(fromToday).toString();
    }

    /** A complaint of Andorra Telecom's, as STA sent it. */
    static String received(int daysAgo, Object... files) {
        return Letters.post(
                        ANFR,
                        "/letters",
                        Letters.mail(STA, day(-daysAgo), "Overspill", "Phones leave our network.", files),
                        "title",
                        "Overspill",
                        "place",
                        "Soldeu",
                        "harm",
                        "interference",
                        "technology",
                        "lte")
                .expect(200)
                .get("reference")
                .asString();
    }

    /** A complaint of Orange's, forwarded to STA. */
    static String forwarded(int daysAgo, Object... fields) {
        String reference = ANFR.report(Stream.concat(
                                Stream.of("complainant", "orange", "notifiedOn", day(-daysAgo)), Arrays.stream(fields))
                        .toArray())
                .expect(201)
                .get("reference")
                .asString();
        ANFR.step(reference, "forward").has(200);
        return reference;
    }

    static List<String> toWriteTo(String reference) {
        return ANFR.complaint(reference)
                .get("tasks")
                .valueStream()
                .filter(task -> task.get("kind").asString().equals("write"))
                .map(task -> task.get("organisation").asString())
                .toList();
    }

    static Letters.Draft sent(String reference, String to) {
        Letters.Draft draft = Letters.draft(ANFR, reference, to);
        ANFR.post(draft.path() + "/sent").has(200);
        return draft;
    }

    static Answer answer(String from, int daysAgo, String reference, String text, Object... fields) {
        return Letters.post(
                ANFR, "/letters", Letters.mail(from, day(-daysAgo), "RE: [" + reference + "]", text), fields);
    }
}
