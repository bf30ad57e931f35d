package org.envalira.speed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.envalira.testing.Cast;
import org.envalira.testing.JarProcess;
import org.envalira.testing.RunningApplication;
import org.envalira.testing.Visitor;
import org.junit.jupiter.api.Test;
import org.springframework.util.FileSystemUtils;

/** Times pages on many complaints. Not part of the usual tests: see docs/performance.md. */
class PagesBenchmark {
    private static final int COMPLAINTS = Integer.getInteger("complaints", 10_000);
    private static final int MOST_SEEDED = 10_000;
    private static final int WARM_UP = Integer.getInteger("warmUp", 3000);
    private static final Path FOLDER = Path.of(System.getProperty("folder", "target/benchmark-" + COMPLAINTS))
            .toAbsolutePath();

    private int sequence;

    /** The data is kept for the next run. */
    private static List<String> references(int complaints, Path folder) throws IOException, SQLException {
        Path list = folder.resolve("references.txt");
        if (!Files.exists(list)) {
            List<String> fewer = List.of();
            if (complaints > MOST_SEEDED) {
                Path smaller = folder.resolveSibling("benchmark-" + complaints / 10);
                fewer = references(complaints / 10, smaller);
                FileSystemUtils.copyRecursively(smaller, folder);
                Files.delete(list);
            }
            try (RunningApplication application =
                    new RunningApplication(folder, "--spring.profiles.active=demo").start()) {
                Files.write(
                        list,
                        fewer.isEmpty()
                                ? new Seed(application).sow(complaints)
                                : Copies.tenfold(application.sql(), fewer));
                stopAndCompact(application);
            }
        }
        return Files.readAllLines(list);
    }

    /** In that order: the jobs of a running application would open the file again, and could leave it locked. */
    private static void stopAndCompact(RunningApplication application) throws SQLException {
        HikariDataSource pool = application.bean(DataSource.class).unwrap(HikariDataSource.class);
        try (Connection last = pool.getDataSource().getConnection(pool.getUsername(), pool.getPassword())) {
            application.close();
            last.createStatement().execute("shutdown compact");
        }
    }

    @Test
    void pages() throws Exception {
        List<String> references = references(COMPLAINTS, FOLDER);
        long start = System.nanoTime();
        try (JarProcess jar = new JarProcess(FOLDER).start()) {
            System.out.printf(
                    Locale.ROOT,
                    "# start-up: %.1f s%nscenario\tp50_ms\tp99_ms\trps16%n",
                    (System.nanoTime() - start) / 1e9);
            Visitor handler = new Visitor(jar.address()).as("handler sta");
            List<String> open = IntStream.range(COMPLAINTS / 2, COMPLAINTS)
                    .filter(number -> number % 5 != 0)
                    .mapToObj(references::get)
                    .toList();
            Map<String, Object> hidden =
                    handler.form("/complaints/" + open.get(0) + "/notes").hidden();
            String word = Cast.marker();
            String form = "_csrf=" + hidden.get("_csrf") + "&stamp="
                    + URLEncoder.encode(hidden.get("stamp").toString(), UTF_8) + "&readers=&text=Benchmark+note+" + word
                    + "+";
            Map<String, IntFunction<Load.Request>> scenarios = new LinkedHashMap<>();
            scenarios.put("list", number -> new Load.Request("/", "", 200, "<a class=\"title\"", 25));
            scenarios.put(
                    "complaint",
                    number -> new Load.Request(
                            "/complaints/" + references.get(number * 7919 % (COMPLAINTS / 2)),
                            "",
                            200,
                            "<p class=\"typed\"",
                            11));
            scenarios.put(
                    "search",
                    number ->
                            new Load.Request("/?q=" + Seed.PLACES.get(number % 50), "", 200, "<a class=\"title\"", 25));
            scenarios.put(
                    "note",
                    number -> new Load.Request(
                            "/complaints/" + open.get((int) (number * 7919L % open.size())) + "/notes",
                            form + number,
                            303,
                            "",
                            0));
            Load load = new Load(
                    FOLDER.resolve("answers"),
                    jar.address(),
                    handler.caller().headers().get("Cookie"));
            for (Map.Entry<String, IntFunction<Load.Request>> scenario : scenarios.entrySet()) {
                measure(scenario.getKey(), scenario.getValue(), load);
            }
            System.out.printf(
                    "# memory (PSS): %d MiB; database file: %d MiB%n",
                    Long.parseLong(Files.readString(Path.of("/proc/" + jar.pid() + "/smaps_rollup"))
                                    .replaceAll("(?s).*\nPss: +(\\d+).*", "$1"))
                            >> 10,
                    Files.size(FOLDER.resolve("envalira.mv.db")) >> 20);

            jar.stop();
            try (RunningApplication after = new RunningApplication(FOLDER, "--spring.profiles.active=demo").start()) {
                assertThat(after.sql()
                                .queryForObject("select count(*) from search_word where word = ?", Integer.class, word))
                        .as("every note is stored")
                        .isEqualTo(sequence);
            }
        }
    }

    /** These read every complaint that matches, so they get few requests, one after the other. */
    @Test
    void wholeReads() throws Exception {
        references(COMPLAINTS, FOLDER);
        try (JarProcess jar = new JarProcess(FOLDER).start()) {
            measureWholeReads(new Load(
                    FOLDER.resolve("answers"),
                    jar.address(),
                    new Visitor(jar.address())
                            .as("handler sta")
                            .caller()
                            .headers()
                            .get("Cookie")));
            jar.stop();
        }
    }

    private static void measureWholeReads(Load load) throws Exception {
        System.out.println("path\tfirst_ms\tp50_ms");
        for (Load.Request request : List.of(
                new Load.Request("/?state=forwarded", "", 200, "<a class=\"title\"", 25),
                new Load.Request("/?q=Border", "", 200, "<a class=\"title\"", 25),
                new Load.Request("/reports", "", 200, "figure-line", 5))) {
            double first = load.send(List.of(request), 1).percentile(50);
            load.send(Collections.nCopies(10, request), 1);
            System.out.printf(
                    Locale.ROOT,
                    "%s\t%.0f\t%.0f%n",
                    request.path(),
                    first,
                    load.send(Collections.nCopies(11, request), 1).percentile(50));
        }
    }

    private void measure(String name, IntFunction<Load.Request> request, Load load) throws Exception {
        sequence = 0;
        IntFunction<List<Load.Request>> next = count ->
                Stream.generate(() -> request.apply(sequence++)).limit(count).toList();
        load.send(next.apply(name.equals("note") ? WARM_UP / 2 : WARM_UP), 4);
        Load.Batch alone = load.send(next.apply(500), 1);
        System.out.printf(
                Locale.ROOT,
                "%s\t%.1f\t%.1f\t%.1f%n",
                name,
                alone.percentile(50),
                alone.percentile(99),
                load.send(next.apply(1500), 16).perSecond());
    }
}
