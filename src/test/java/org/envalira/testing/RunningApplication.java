package org.envalira.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.envalira.Envalira;
import org.envalira.command.CommandLine;
import org.envalira.demo.DemoClock;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** The real application, on loopback and on a database of its own: an H2 file, or in the second run of the tests PostgreSQL. */
public final class RunningApplication implements AutoCloseable {
    private static RunningApplication common;
    private static RunningApplication ageing;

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
                                "--logging.level.org.envalira.runtime.Redacted=debug"),
                        Arrays.stream(settings))
                .toList();
    }

    public static RunningApplication demo(String... settings) {
        Stream<String> all = Stream.concat(Stream.of("--spring.profiles.active=demo"), Arrays.stream(settings));
        if (Postgres.isChosen()) {
            Path folder = newFolder();
            return new RunningApplication(
                            folder,
                            Stream.concat(all, DemoSeed.copyOnPostgres(folder).stream())
                                    .toArray(String[]::new))
                    .start();
        }
        RunningApplication demo = stopped(all);
        if (DemoSeed.copyTo(demo.folder)) {
            return demo.start();
        }
        DemoSeed.keep(demo.start());
        return demo;
    }

    /** A real installation that is still empty. */
    public static RunningApplication fresh(String... settings) {
        return stopped(Arrays.stream(settings)).start();
    }

    private static RunningApplication stopped(Stream<String> settings) {
        return new RunningApplication(
                newFolder(),
                Stream.concat(settings, Postgres.isChosen() ? Postgres.newDatabase().stream() : Stream.empty())
                        .toArray(String[]::new));
    }

    /** What a command of the jar did. */
    public record Outcome(int status, String output) {
        static Outcome of(List<String> words, List<String> settings) {
            ByteArrayOutputStream output = new ByteArrayOutputStream();
            int status = new CommandLine(Envalira.class, new PrintStream(output, true, UTF_8))
                    .run(Stream.concat(words.stream(), settings.stream()).toArray(String[]::new));
            return new Outcome(status, output.toString(UTF_8));
        }

        public String has(int expected) {
            assertThat(status).as(output).isEqualTo(expected);
            return output;
        }
    }

    /** With this application's settings. */
    public Outcome command(String... words) {
        return Outcome.of(List.of(words), arguments);
    }

    public JdbcTemplate sql() {
        return bean(JdbcTemplate.class);
    }

    /** Until the words of every attachment can be searched. */
    public void awaitIndex() {
        for (int tries = 0; sql().queryForObject("select count(*) from unindexed_entry", Integer.class) > 0; tries++) {
            assertThat(tries).as("the files are indexed").isLessThan(600);
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
    }

    public void jump(Duration time) {
        bean(DemoClock.class).setTo(bean(Clock.class).instant().plus(time));
    }

    /** A demo that is started once, for all tests that leave its clock and its accounts alone. */
    public static synchronized RunningApplication common() {
        if (common == null) {
            common = demo();
        }
        return common;
    }

    /** A demo that is started once, for tests that move its clock forward or change its policies. */
    public static synchronized RunningApplication ageing() {
        if (ageing == null) {
            ageing = demo();
        }
        return ageing;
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

    public RequestMappingHandlerMapping routes() {
        return context.getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class);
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
