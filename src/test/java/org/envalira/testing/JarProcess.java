package org.envalira.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The built jar as a demo in a process of its own, with the heap that the documentation promises is enough. */
public final class JarProcess implements AutoCloseable {
    private final int port = RunningApplication.freePort();
    private final Process process;

    public JarProcess(Path folder) throws IOException, InterruptedException {
        Files.createDirectories(folder);
        process = new ProcessBuilder(
                        "java",
                        "-Xmx512m",
                        "-jar",
                        "target/envalira.jar",
                        "--spring.profiles.active=demo",
                        "--server.port=" + port,
                        "--envalira.data-dir=" + folder.resolve("data"))
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output.log").toFile())
                .start();
        while (!Files.readString(folder.resolve("output.log")).contains("is running at")) {
            assertThat(process.isAlive())
                    .as("the jar runs; build it with mvn package")
                    .isTrue();
            Thread.sleep(200);
        }
    }

    public Caller handler(String organisation) {
        return new Caller(
                "http://127.0.0.1:" + port + "/api/v1",
                Map.of("Authorization", "Bearer demo-" + organisation + "-handler"));
    }

    @Override
    public void close() throws InterruptedException {
        process.destroyForcibly().waitFor();
    }
}
