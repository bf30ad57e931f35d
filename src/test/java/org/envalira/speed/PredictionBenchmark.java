package org.envalira.speed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.envalira.prediction.MadeUpStation;
import org.envalira.propagation.Link;
import org.envalira.propagation.P1812;
import org.envalira.propagation.PathProfile;
import org.envalira.propagation.ReferenceCases;
import org.envalira.testing.Answer;
import org.envalira.testing.Caller;
import org.envalira.testing.Needs;
import org.envalira.testing.RunningApplication;
import org.junit.jupiter.api.Test;

/** Run by hand: see docs/performance.md. */
class PredictionBenchmark {
    @Test
    void theModelOnOneCore() {
        List<PathProfile> profiles =
                ReferenceCases.pyrenees().stream().map(ReferenceCases::profile).toList();
        List<Link> links = ReferenceCases.pyrenees().stream()
                .map(path -> ReferenceCases.link(path, 10))
                .toList();
        int paths = 100_000;
        double[] rates = IntStream.range(0, 9)
                .mapToDouble(round -> {
                    long start = System.nanoTime();
                    assertThat(IntStream.range(0, paths)
                                    .mapToDouble(path -> P1812.loss(profiles.get(path % 40), links.get(path % 40))
                                            .total())
                                    .average()
                                    .orElseThrow())
                            .isBetween(100.0, 200.0);
                    return paths * 1e9 / (System.nanoTime() - start);
                })
                .skip(2)
                .sorted()
                .toArray();
        System.out.printf("Paths a second: median %.0f, from %.0f to %.0f%n", rates[3], rates[0], rates[6]);
    }

    @Test
    void oneStationAgainstTheWholeBorderWithItsCures() throws IOException {
        try (RunningApplication application = RunningApplication.demo()) {
            application
                    .withToken("demo-system")
                    .upload(
                            "/installation/terrain",
                            "N42E001.hgt.zip",
                            Files.readAllBytes(Needs.shared("border/N42E001.hgt.zip")))
                    .has(201);
            Caller orange = application.caller("orange", "handler");
            time("A new station", round -> orange.post("/predictions", MadeUpStation.with("heightM", 10 + round)));
            time("Another power", round -> orange.post("/predictions", MadeUpStation.with("eirpDbm", 50 + round)));
        }
    }

    private static void time(String what, IntFunction<Answer> request) {
        long[] millis = IntStream.range(0, 16)
                .mapToLong(round -> {
                    long start = System.nanoTime();
                    assertThat(request.apply(round).expect(200).get("cures")).isNotEmpty();
                    return (System.nanoTime() - start) / 1_000_000;
                })
                .toArray();
        long[] warm = Arrays.stream(millis).skip(5).sorted().toArray();
        System.out.printf(
                "%s: first %d ms, then median %d, from %d to %d%n", what, millis[0], warm[5], warm[0], warm[10]);
    }
}
