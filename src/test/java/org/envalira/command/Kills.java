package org.envalira.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.JarProcess;
import org.envalira.testing.RunningApplication;
import org.junit.jupiter.api.Test;

/** Kills the jar at random moments under writes. Not part of the usual tests: see docs/contributing.md. */
class Kills {
    private static final int WRITERS = 3;
    private static final int MOST_WRITES = 500;

    @Test
    void nothingThatWasAcknowledgedIsLost() throws Exception {
        Random random = new Random(1);
        Path folder = RunningApplication.newFolder();
        Map<String, byte[]> acknowledged = new ConcurrentHashMap<>();
        int rounds = Integer.getInteger("kills", 50);
        try (JarProcess jar = new JarProcess(folder)) {
            for (int round = 1; round <= rounds; round++) {
                Caller telecom = jar.start().handler("andorra-telecom");
                write(telecom, acknowledged);
                CompletableFuture<?> kill = CompletableFuture.runAsync(
                        () -> ProcessHandle.of(jar.pid()).orElseThrow().destroyForcibly(),
                        CompletableFuture.delayedExecutor(200 + random.nextInt(2000), TimeUnit.MILLISECONDS));
                Cast.atOnce(
                        WRITERS, () -> IntStream.range(0, MOST_WRITES).allMatch(each -> write(telecom, acknowledged)));
                kill.get();
                jar.close();
            }
            Caller sta = jar.start().handler("sta");
            assertThat(acknowledged)
                    .hasSizeGreaterThan(2 * rounds)
                    .allSatisfy((path, content) ->
                            assertThat(sta.get(path).has(200).body()).startsWith(content));
            System.out.printf(
                    "%d kills, %d writes acknowledged, none lost; the file has %d MB%n%s",
                    rounds,
                    acknowledged.size(),
                    Files.size(folder.resolve("envalira.mv.db")) >> 20,
                    jar.command("verify").has(0));
        }
    }

    /** False once the server is gone. */
    private static boolean write(Caller caller, Map<String, byte[]> acknowledged) {
        try {
            String reference = caller.report().expect(201).get("reference").asString();
            acknowledged.put("/complaints/" + reference, ("{\"reference\":\"" + reference).getBytes(UTF_8));
            byte[] content = Cast.marker().repeat(20_000).getBytes(UTF_8);
            acknowledged.put(
                    Caller.pathOf(caller.upload("/complaints/" + reference + "/attachments", "plan.txt", content))
                            + "/file",
                    content);
            return true;
        } catch (IllegalStateException killed) {
            return false;
        }
    }
}
