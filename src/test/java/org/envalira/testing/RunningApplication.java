package org.envalira.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.envalira.Envalira;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;

/** The real application, on loopback and on an H2 file of its own. */
public final class RunningApplication implements AutoCloseable {
    private static RunningApplication common;

    private final Path folder;
    private final int port = freePort();
    private final List<String> arguments;
    private ConfigurableApplicationContext context;

    /** The sweep and the mail run only when a test calls them. */
    public RunningApplication(Path folder, String... settings) {
        this.folder = folder;
        this.arguments = Stream.concat(
                        Stream.of(
                                "--server.port=" + port,
                                "--server.address=127.0.0.1",
                                "--envalira.data-dir=" + folder,
                                "--envalira.sweep-every=1d",
                                "--logging.level.org.envalira=warn",
                                "--logging.level.org.envalira.vault.Redacted=debug"),
                        Arrays.stream(settings))
                .toList();
    }

    public static RunningApplication demo(String... settings) {
        return new RunningApplication(
                        newFolder(),
                        Stream.concat(Stream.of("--spring.profiles.active=demo"), Arrays.stream(settings))
                                .toArray(String[]::new))
                .start();
    }

    /** A demo that is started once, for all tests that leave its clock and its accounts alone. */
    public static synchronized RunningApplication common() {
        if (common == null) {
            common = demo();
        }
        return common;
    }

    public static Path newFolder() {
        return Path.of("target", "test-data", UUID.randomUUID().toString()).toAbsolutePath();
    }

    public static int freePort() {
        try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return probe.getLocalPort();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public RunningApplication start() {
        context = SpringApplication.run(Envalira.class, arguments.toArray(String[]::new));
        return this;
    }

    public void restart() {
        close();
        start();
    }

    public Path folder() {
        return folder;
    }

    public String address() {
        return "http://localhost:" + port;
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    public ApplicationContext context() {
        return context;
    }

    public Caller caller(String organisation, String role) {
        return withToken("demo-" + organisation + "-" + role);
    }

    public Caller withToken(String token) {
        return new Caller(address() + "/api/v1", Map.of("Authorization", "Bearer " + token));
    }

    @Override
    public void close() {
        context.close();
    }
}
