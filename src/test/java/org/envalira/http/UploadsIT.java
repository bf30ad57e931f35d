package org.envalira.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.envalira.testing.Answer;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Json;
import org.envalira.testing.MultipartBody;
import org.envalira.testing.Visitor;
import org.envalira.web.Tour;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class UploadsIT extends Cast {
    private static final byte[] SOME = {1};
    private final String reference = reported();
    private final String base = "/complaints/" + reference;

    private List<String> attached() {
        return Json.column(sta.entries(reference), "fileName").stream()
                .filter(name -> !name.isEmpty())
                .toList();
    }

    private static MultipartBody files(int count) {
        MultipartBody body = new MultipartBody();
        IntStream.range(0, count).forEach(number -> body.file(number + ".txt", SOME));
        return body;
    }

    @Test
    void everyFileIsAttachedForTheSameReadersAndTheAnswerIsTheFirst() {
        JsonNode first = files(3).field("text", "The masts")
                .post(telecom, base + "/attachments")
                .expect(201);
        assertThat(Json.fields(first, "fileName", "text")).containsExactly("0.txt", "The masts");
        assertThat(attached()).containsExactly("0.txt", "1.txt", "2.txt");
    }

    @Test
    void oneBadFileIsNamedAndStopsAll() {
        assertThat(files(2).file("blank.txt", new byte[0])
                        .post(sta, base + "/attachments")
                        .has(422)
                        .text())
                .contains("blank.txt");
        assertThat(attached()).isEmpty();
    }

    @Test
    void pastTwentyFilesNoneIsAttached() {
        files(21).post(sta, base + "/attachments").has(413);
        assertThat(attached()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/site-checks", "/stations"})
    void aRouteThatReadsOneFileRefusesTwo(String route) {
        assertThat(files(2).post(sta, base + route).has(422).text()).contains("one file at a time");
    }

    @Test
    void aRouteThatTakesNoFileDoesNotDropOne() {
        assertThat(files(1).field("text", "See the file")
                        .post(sta, base + "/notes")
                        .faults())
                .containsExactly("file");
    }

    @Test
    void aFileThatIsNoLongerKeptIsAskedForAgain() {
        assertThat(visitor("handler sta")
                        .form(base + "/attachments")
                        .post("kept", "gone", "text", "My comment")
                        .has(422)
                        .text())
                .contains("Choose it again", "My comment")
                .doesNotContain("\"gone\"");
    }

    @Test
    void aKeyIsNotRepeatedWithOtherContent() {
        Caller repeating = sta.with("Idempotency-Key", marker());
        Function<String, Answer> send =
                content -> files(1).file("tilt.txt", content.getBytes(UTF_8)).post(repeating, base + "/attachments");
        assertThat(send.apply("tilt=2").expect(201))
                .isEqualTo(send.apply("tilt=2").expect(201));
        assertThat(send.apply("tilt=6").faults()).containsExactly("Idempotency-Key");
    }

    @Test
    void aPageSentAgainWithOtherContentAttachesThatToo() {
        Visitor.OpenForm form = visitor("handler sta").form(base + "/attachments");
        Stream.of("tilt=2", "tilt=2", "tilt=6")
                .forEach(content ->
                        form.upload("tilt.txt", content.getBytes(UTF_8)).has(303));
        assertThat(attached()).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({
        "'; charset=ISO-8859-15', ISO-8859-15",
        "'; charset=\"UTF-16LE\"', UTF-16LE",
        "'; charset=ISO-8859-1', windows-1252",
        "'; charset=ISO-8859-1', UTF-8",
        "'', windows-1252"
    })
    void aFieldIsReadInItsCharset(String stated, Charset used) {
        String text = "Cœur du relevé, 5 €";
        assertThat(new MultipartBody()
                        .part("name=\"text\"\r\nContent-Type: text/plain" + stated, text.getBytes(used))
                        .post(sta, base + "/notes")
                        .expect(201)
                        .get("text")
                        .asString())
                .isEqualTo(text);
    }

    @Test
    void aCharsetThatIsUnknownIsRefused() {
        assertThat(new MultipartBody()
                        .part("name=\"text\"\r\nContent-Type: text/plain; charset=morse", SOME)
                        .post(sta, base + "/notes")
                        .has(422)
                        .text())
                .contains("morse");
    }

    @Test
    void aFilesNameKeepsItsAccents() {
        new MultipartBody()
                .file("relevé Ω.txt", SOME)
                .part("name=\"file\"; filename*=UTF-8''%C3%A9t%C3%A9.txt", SOME)
                .post(sta, base + "/attachments")
                .has(201);
        assertThat(attached()).containsExactly("relevé Ω.txt", "été.txt");
    }

    @Test
    void droppedFilesAreAllAttachedAlsoAfterAConfirmation() {
        investigating(reference);
        try (Tour tour = new Tour(application, true)) {
            tour.signInAs("handler sta")
                    .go(base + "/attachments")
                    .drop("mast.txt", "north.txt")
                    .drop("south.txt")
                    .tick("ANFR")
                    .press("Attach a file")
                    .sees("across the border")
                    .press("Go back")
                    .sees("mast.txt, north.txt, south.txt have been received")
                    .press("Attach a file")
                    .sees("across the border")
                    .press("Send it to ANFR")
                    .sees("The 3 files are added");
        }
        assertThat(attached()).containsExactly("mast.txt", "north.txt", "south.txt");
    }

    @Test
    void severalFilesDroppedWhereOneIsReadAreNotCutToTheFirst() {
        try (Tour tour = new Tour(application, true)) {
            tour.signInAs("handler sta")
                    .go("/check")
                    .drop("monday.csv", "tuesday.csv")
                    .press("Read the file");
            assertThat(tour.page().evaluate("document.querySelector('#file').validationMessage"))
                    .isEqualTo("Only one file at a time can be read here.");
        }
    }
}
