package org.envalira.sitecheck;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.envalira.border.Position;
import org.envalira.sitecheck.reading.MeasurementCollector;
import org.envalira.testing.Caller;
import org.envalira.testing.Drives;
import org.envalira.testing.JarProcess;
import org.envalira.testing.RunningApplication;
import org.junit.jupiter.api.Test;

/** Times large files through the API, upload included. Not part of the usual tests: see docs/performance.md. */
class ImportBenchmark {
    private static final int RUNS = 5;

    /** Sixty cells on each of four carriers, on a drive that swings 3 km to either side of the border. */
    private static byte[] drive(int rows) {
        List<Position> line = Drives.BORDER.line();
        List<String> carriers = List.of("6200,%d,208-10", "6300,%d,208-01", "6400,%d,213-03", "1300,%d,208-20");
        Random noise = new Random(1);
        StringBuilder file = new StringBuilder(Drives.HEADER);
        for (int row = 0; row < rows; row++) {
            double share = (double) row / rows;
            Position along = line.get((int) (share * line.size()));
            double swing = Math.pow(Math.sin(40 * Math.PI * share), 3);
            file.append('\n')
                    .append(DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
                            LocalDateTime.of(2025, 11, 3, 8, 0).plusSeconds(row / 20)))
                    .append(',')
                    .append(Math.round((along.latitude() + 0.022 * swing) * 1e6) / 1e6)
                    .append(',')
                    .append(Math.round((along.longitude() + 0.022 * swing) * 1e6) / 1e6)
                    .append(",LTE,")
                    .append(carriers.get(row % 4).replace("%d", String.valueOf((int) (share * 60) * 8)))
                    .append(",10,")
                    .append(Math.round(-1000 + 50 * noise.nextGaussian()) / 10.0);
        }
        return file.toString().getBytes(UTF_8);
    }

    private static <T> T timed(String what, Supplier<T> work) {
        long start = System.nanoTime();
        T result = work.get();
        System.out.printf(Locale.ROOT, "%-40s %6.2f s%n", what, (System.nanoTime() - start) / 1e9);
        return result;
    }

    /** With -Dfile=PATH, that file is timed too. */
    @Test
    void largeFiles() throws Exception {
        Map<String, byte[]> files = new LinkedHashMap<>();
        if (System.getProperty("file") != null) {
            files.put("the given file", Files.readAllBytes(Path.of(System.getProperty("file"))));
        }
        Stream.of(1_000_000, 100_000).forEach(rows -> files.put(rows + " rows", drive(rows)));
        try (JarProcess jar = new JarProcess(RunningApplication.newFolder()).start()) {
            Caller telecom = jar.handler("andorra-telecom");
            files.forEach((name, file) -> IntStream.rangeClosed(1, RUNS)
                    .forEach(run -> assertThat(timed(
                                            "assess " + name + ", run " + run,
                                            () -> telecom.upload("/site-checks/preview", "drive.csv", file))
                                    .expect(200)
                                    .get("skipped")
                                    .asInt())
                            .isZero()));
            String path = "/complaints/"
                    + telecom.report().expect(201).get("reference").asString() + "/site-checks";
            for (int rows : List.of(1_000_000, MeasurementCollector.MOST_READINGS)) {
                byte[] file = drive(rows);
                String entry =
                        Caller.pathOf(timed("save " + rows + " rows", () -> telecom.upload(path, "drive.csv", file)));
                timed("open its result", () -> telecom.get(entry + "/findings")).has(200);
            }
            byte[] tooMany = drive(MeasurementCollector.MOST_READINGS + 1);
            timed("refuse one row more", () -> telecom.upload(path, "drive.csv", tooMany))
                    .has(413);
        }
    }
}
