package org.envalira.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.fortuna.ical4j.data.CalendarBuilder;
import org.envalira.audit.Action;
import org.envalira.audit.AuditFact;
import org.envalira.audit.AuditLog;
import org.envalira.audit.Author;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Json;
import org.envalira.testing.RunningApplication;
import org.envalira.testing.Visitor;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.springframework.transaction.support.TransactionTemplate;

/** Lists that are longer than what is read, or shown, at once. */
class LongListsIT extends Cast {
    private static final RunningApplication OWN = RunningApplication.demo();

    LongListsIT() {
        super(OWN);
    }

    @AfterAll
    static void stop() {
        OWN.close();
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    @Test
    void manyComplaintsAreAllExportedAndTheOneToMergeIntoIsTyped() throws Exception {
        Visitor visitor = visitor("handler sta");
        String kept = reported();
        String merge = "/complaints/" + reported() + "/steps/merge";
        assertThat(visitor.get(merge).text()).contains("<option value=\"" + kept);
        atOnce(2, () -> IntStream.range(0, 100).mapToObj(more -> reported()).toList());
        assertThat(visitor.get(merge).text())
                .contains("The reference of the complaint to keep")
                .doesNotContain(kept);
        assertThat(visitor.form(merge).post("into", "AD-1999-0001").has(422).text())
                .contains("Choose another open complaint", "value=\"AD-1999-0001");
        visitor.form(merge).post("into", kept).has(303);

        List<String> listed = IntStream.range(0, 2)
                .boxed()
                .flatMap(page -> Json.column(sta.items("/complaints?page=" + page), "reference").stream())
                .toList();
        assertThat(found(
                        "(?m)^[A-Z]{2}-[\\d-]+",
                        sta.get("/complaints.csv").has(200).text()))
                .hasSizeGreaterThan(200)
                .isEqualTo(listed);

        String feed = new Caller(
                        sta.post("/me/calendar").expect(201).get("link").asString(), Map.of())
                .get("")
                .text();
        assertThat(new CalendarBuilder()
                        .build(new StringReader(feed))
                        .validate()
                        .hasErrors())
                .isFalse();
        assertThat(found("UID:[A-Z\\d-]+-deadline", feed)).hasSize(total("needs-us") + total("waiting"));
    }

    private int total(String tab) {
        return sta.get("/complaints?tab=" + tab).expect(200).get("total").asInt();
    }

    @Test
    void aLongLogIsExportedWholeThoughItsRecordsShareOneMoment() {
        AuditLog log = application.bean(AuditLog.class);
        List<String> subjects =
                IntStream.range(0, 1200).mapToObj(number -> "many-" + number).toList();

        application.bean(TransactionTemplate.class).executeWithoutResult(all -> {
            subjects.subList(0, 400)
                    .forEach(done -> log.record(new Author(null, "anfr"), AuditFact.of(Action.EXPORTED, done)));
            subjects.subList(400, 800)
                    .forEach(suffered ->
                            log.record(Author.chainOf("anfr"), Author.SERVER, AuditFact.of(Action.EXPORTED, suffered)));
            subjects.subList(800, 1200)
                    .forEach(recorded ->
                            log.record(new Author(null, "sta", "anfr"), AuditFact.of(Action.EXPORTED, recorded)));
            log.record(new Author(null, "free"), AuditFact.of(Action.EXPORTED, "hidden"));
            log.record(Author.SERVER, AuditFact.of(Action.EXPORTED, "hidden"));
        });
        application.sql().update("update log_record set at = ? where subject like 'many-%'", OffsetDateTime.now());

        int total = manager("anfr").get("/log").expect(200).get("total").asInt();
        String exported = manager("anfr").get("/log.csv").has(200).text();
        assertThat(found("many-\\d+", exported)).containsExactlyInAnyOrderElementsOf(subjects);
        assertThat(exported).doesNotContain("hidden").hasLineCount(1 + total);
    }
}
