package org.envalira.pairing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.envalira.testing.Caller;
import org.envalira.testing.Json;
import org.envalira.testing.RunningApplication;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;

/** Two installations that post parcels to each other. */
class DirectIT {
    private static final Paired TWO = new Paired().pair(true);

    @AfterAll
    static void stop() {
        TWO.close();
    }

    /** Does at once what the two servers' jobs would. */
    private static void settle(RunningApplication... sides) {
        for (int round = 0; round < 3; round++) {
            List.of(sides).forEach(side -> side.bean(ParcelPost.class).run());
        }
    }

    private static String forwarded() {
        String reference = TWO.reported();
        TWO.sta.step(reference, "forward").has(200);
        settle(TWO.andorra, TWO.france);
        return reference;
    }

    @Test
    void stepsArriveByThemselvesAndThePostThenRests() {
        String reference = forwarded();
        TWO.anfr.step(reference, "acknowledge").has(200);
        settle(TWO.andorra, TWO.france);
        assertThat(TWO.states(reference)).containsOnly("investigating");
        assertThat(Stream.of(TWO.sta, TWO.anfr).flatMap(side -> side.tasks(reference).stream()))
                .doesNotContain("write");
        assertThat(Stream.of(TWO.sta, TWO.anfr)
                        .map(side ->
                                side.get("/pairing").json().at("/peer/waiting").asInt()))
                .containsOnly(0);
    }

    @Test
    void whatIsPrivateSendsNoParcel() {
        String reference = forwarded();
        Supplier<Integer> received = () -> TWO.france
                .sql()
                .queryForObject(
                        "select count(*) from log_record where action = 'PARCEL_RECEIVED' and subject = ?",
                        Integer.class,
                        reference);
        int before = received.get();
        TWO.sta.note(reference, "Between ourselves");
        settle(TWO.andorra, TWO.france);
        assertThat(received.get()).isEqualTo(before).isPositive();
    }

    @Test
    void afterADayWithoutAnAnswerALetterIsAskedForUntilThePeerIsBack() {
        String reference = forwarded();
        TWO.france.close();
        TWO.sta.note(reference, "While you were away", "anfr");
        settle(TWO.andorra);
        assertThat(TWO.sta.tasks(reference)).isEmpty();
        assertThat(TWO.sta.get("/pairing").json().at("/peer/failingSince").isNull())
                .isFalse();
        TWO.andorra
                .sql()
                .update(
                        "update carriage set due_since = ? where due_since is not null",
                        OffsetDateTime.now().minusHours(25));
        TWO.andorra.restart();
        settle(TWO.andorra);
        assertThat(TWO.sta.tasks(reference)).containsExactly("write");
        TWO.france.start();
        TWO.andorra.restart();
        settle(TWO.andorra, TWO.france);
        assertThat(Json.column(TWO.anfr.entries(reference), "text")).contains("While you were away");
        assertThat(TWO.sta.tasks(reference)).isEmpty();
    }

    @Test
    void aRestoredCopyPostsNothingUntilItIsReleasedAndThenGetsWhatItLacks(@TempDir Path scratch) throws IOException {
        String reference = forwarded();
        String archive = scratch.resolve("france.backup").toString();
        TWO.france.command("backup", archive).has(0);
        TWO.anfr.step(reference, "acknowledge").has(200);
        String file = Caller.pathOf(TWO.sta.upload(
                "/complaints/" + reference + "/attachments", "plan.txt", "Plan".getBytes(UTF_8), "readers", "anfr"));
        String later = forwarded();
        TWO.france.close();
        FileSystemUtils.deleteRecursively(TWO.france.folder().resolve("files"));
        Files.delete(TWO.france.folder().resolve("envalira.mv.db"));
        TWO.france.command("restore", archive).has(0);
        TWO.france.start();
        String note = TWO.anfr.note(reference, "After the restore", "sta");
        settle(TWO.france);
        TWO.sta.get(note).has(404);
        TWO.ofFrance.system().post("/mail/release").has(200);
        settle(TWO.france, TWO.andorra);
        TWO.sta.get(note).has(200);
        assertThat(TWO.anfr.get(file + "/file").text()).isEqualTo("Plan");
        assertThat(List.of(TWO.states(reference), TWO.states(later)))
                .containsExactly(List.of("investigating", "investigating"), List.of("forwarded", "forwarded"));
        TWO.assertVerified();
    }

    @Test
    void aStrangerIsRefusedAndThenThrottled() {
        Caller stranger = new Caller(TWO.andorra.address(), Map.of("X-Forwarded-For", "192.0.2.7"));
        assertThat(IntStream.range(0, 70)
                        .map(any -> stranger.send(
                                        "POST",
                                        "/parcels",
                                        "application/octet-stream",
                                        "ENVALIRA PARCEL\n\1 and so on".getBytes(UTF_8))
                                .status())
                        .distinct())
                .containsExactly(403, 429);
    }
}
