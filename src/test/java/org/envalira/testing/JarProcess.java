package org.envalira.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The built jar as a demo in a process of its own, with the options that the documentation gives. */
public final class JarProcess implements AutoCloseable {
    private static final String SMALL =
            "-Xms64m -Xmn32m -XX:+UseSerialGC -XX:MinHeapFreeRatio=20 -XX:MaxHeapFreeRatio=30 -XX:ReservedCodeCacheSize=96m -XX:TrimNativeHeapInterval=5000";
    private static final String JAR =
            Path.of("target", "envalira.jar").toAbsolutePath().toString();

    private final int port = RunningApplication.freePort();
    private final Path folder;
    private final List<String> settings;
    private Process process;

    public JarProcess(Path folder, String... settings) throws IOException {
        this.folder = Files.createDirectories(folder);
        if (Files.notExists(folder.resolve("keys.json"))
                && Arrays.stream(settings).noneMatch(setting -> setting.contains("datasource"))) {
            DemoSeed.copyTo(folder);
        }
        this.settings = Stream.concat(
                        Stream.of(
                                "--spring.profiles.active=demo",
                                "--server.port=" + port,
                                "--envalira.data-dir=" + folder),
                        Arrays.stream(settings))
                .toList();
    }

    /** From its data folder, so that nothing of the checkout is at hand. */
    private ProcessBuilder java(String... words) {
        List<String> options = List.of(System.getProperty("jar.options", SMALL).split(" "));
        return new ProcessBuilder(
                        Stream.of(List.of("java", "-Xmx512m"), options, List.of("-jar", JAR), List.of(words), settings)
                                .flatMap(List::stream)
                                .toList())
                .directory(folder.toFile())
                .redirectErrorStream(true);
    }

    public JarProcess start() throws IOException, InterruptedException {
        Path log = folder.resolve(port + ".log");
        process = java().redirectOutput(log.toFile()).start();
        while (!output().contains("is running at")) {
            assertThat(process.isAlive())
                    .as("the jar runs; build it with mvn package: %s", output())
                    .isTrue();
            Thread.sleep(100);
        }
        return this;
    }

    public String output() throws IOException {
        return Files.readString(folder.resolve(port + ".log"));
    }

    /** Another process with the same settings, which is to end by itself. */
    public RunningApplication.Outcome command(String... words) throws IOException, InterruptedException {
        Process command = java(words).start();
        String output = new String(command.getInputStream().readAllBytes(), UTF_8);
        return new RunningApplication.Outcome(command.waitFor(), output);
    }

    /** The same from the tests' own process, which has most of the classes loaded already. */
    public RunningApplication.Outcome commandFromHere(String... words) {
        return RunningApplication.Outcome.of(List.of(words), settings);
    }

    public String address() {
        return "http://127.0.0.1:" + port;
    }

    public long pid() {
        return process.pid();
    }

    public Caller handler(String organisation) {
        return new Caller(address() + "/api/v1", Map.of("Authorization", "Bearer demo-" + organisation + "-handler"));
    }

    public void stop() throws InterruptedException {
        process.destroy();
        process.waitFor();
    }

    /** Kills it. */
    @Override
    public void close() throws InterruptedException {
        process.destroyForcibly().waitFor();
    }
}
