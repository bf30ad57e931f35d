package org.envalira.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.CookieManager;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.envalira.parsing.Texts;
import org.envalira.runtime.CannotStart;
import org.springframework.boot.system.ApplicationHome;
import org.springframework.core.io.ClassPathResource;
import org.springframework.util.FileSystemUtils;

/**
 * Lays the jar out so that it starts quickly: unpacked, with an archive of its loaded classes, and a script that runs it
 * with the options that keep it small. Each installation has a folder of its own, and the script is replaced last. So a
 * running server is not disturbed, and a failure leaves the earlier installation as it was.
 */
final class Installer {
    private static final String SCRIPT = "envalira";
    private static final String RELEASE = "release-";
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    /** From this version on, Java makes a cache that starts much sooner than an archive of classes. */
    private static final boolean HAS_CACHE = Runtime.version().feature() >= 25;

    private static final String ARCHIVE = HAS_CACHE ? "classes.aot" : "classes.jsa";

    private final Path jar;
    private final Path folder;
    private final PrintStream out;

    Installer(Class<?> application, Path folder, PrintStream out) {
        this.jar = Optional.ofNullable(new ApplicationHome(application).getSource())
                .filter(File::isFile)
                .map(File::toPath)
                .filter(Installer::isPacked)
                .orElseThrow(() -> new CannotStart(
                        "Only the whole jar can install itself.", "Run: java -jar envalira.jar install FOLDER"));
        this.folder = folder.toAbsolutePath().normalize();
        this.out = out;
    }

    private static boolean isPacked(Path jar) {
        try (ZipFile entries = new ZipFile(jar.toFile())) {
            return entries.getEntry("BOOT-INF/classpath.idx") != null;
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    void install() throws IOException, InterruptedException {
        out.println("Installing into " + folder + ". This takes about a minute.");
        Path release =
                Files.createDirectories(folder.resolve(RELEASE + Instant.now().getEpochSecond()));
        Path scratch = Files.createTempDirectory("envalira-install");
        try {
            Path log = scratch.resolve("log");
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            Process unpacking = new ProcessBuilder(
                            java,
                            "-Djarmode=tools",
                            "-jar",
                            jar.toString(),
                            "extract",
                            "--application-filename",
                            "envalira.jar",
                            "--destination",
                            release.toString())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            require(unpacking.waitFor() == 0, "The jar could not be unpacked", log);
            Path script = writeScript(release, java);
            train(script, release.resolve(ARCHIVE), scratch, log);
            Files.move(script, folder.resolve(SCRIPT), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            FileSystemUtils.deleteRecursively(scratch);
            if (Files.notExists(release.resolve(ARCHIVE))) {
                FileSystemUtils.deleteRecursively(release);
            }
        }
        out.println("Installed. " + folder.resolve(SCRIPT)
                + " starts the server, and takes the jar's commands and settings.");
    }

    private static Path writeScript(Path release, String java) throws IOException {
        String script = new ClassPathResource("launcher.sh")
                .getContentAsString(UTF_8)
                .replace("@QUIET@", HAS_CACHE ? "-Xlog:aot=off" : "")
                .replace("@JAVA@", quoted(java))
                .replace("@RELEASE@", quoted(release.toString()));
        return Files.setPosixFilePermissions(
                Files.writeString(release.resolve(SCRIPT), script), PosixFilePermissions.fromString("rwxr-xr-x"));
    }

    private static String quoted(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }

    /** Runs a demo of its own on loopback, and opens its main pages. Java writes the archive when that demo stops. */
    private static void train(Path script, Path archive, Path scratch, Path log)
            throws IOException, InterruptedException {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        ProcessBuilder demo = new ProcessBuilder(
                        "sh", script.toString(), "--spring.profiles.active=demo", "--server.port=" + port)
                .directory(scratch.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        // No setting of a real installation may reach it.
        demo.environment().clear();
        demo.environment()
                .putAll(Map.of(
                        "ENVALIRA_CLASSES",
                        (HAS_CACHE ? "-XX:AOTCacheOutput=" : "-XX:ArchiveClassesAtExit=") + archive,
                        "LC_ALL",
                        "C.UTF-8",
                        "JAVA_OPTS",
                        HAS_CACHE ? "" : "-XX:TieredStopAtLevel=1"));
        Process server = demo.start();
        try {
            long start = System.nanoTime();
            while (!Files.readString(log).contains("is running at")) {
                require(
                        !server.waitFor(200, TimeUnit.MILLISECONDS) && System.nanoTime() - start < PATIENCE.toNanos(),
                        "A trial start failed",
                        log);
            }
            openPages("http://127.0.0.1:" + port);
            server.destroy();
            require(
                    server.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS) && Files.exists(archive),
                    "Java wrote no archive of classes",
                    log);
            Files.setPosixFilePermissions(archive, PosixFilePermissions.fromString("r--r--r--"));
        } finally {
            server.destroyForcibly();
        }
    }

    private static void openPages(String address) throws IOException, InterruptedException {
        HttpClient browser = HttpClient.newBuilder()
                .proxy(HttpClient.Builder.NO_PROXY)
                .cookieHandler(new CookieManager())
                .followRedirects(HttpClient.Redirect.NORMAL)
                .build();
        Function<String, HttpRequest.Builder> at =
                path -> HttpRequest.newBuilder(URI.create(address + path)).timeout(PATIENCE);
        String signIn = browser.send(at.apply("/sign-in").build(), HttpResponse.BodyHandlers.ofString())
                .body();
        String form = "as=handler+sta&_csrf=" + signIn.replaceFirst("(?s).*?name=\"_csrf\" value=\"([^\"]*).*", "$1");
        String queue = browser.send(
                        at.apply("/demo/sign-in")
                                .header("Content-Type", "application/x-www-form-urlencoded")
                                .POST(HttpRequest.BodyPublishers.ofString(form))
                                .build(),
                        HttpResponse.BodyHandlers.ofString())
                .body();
        for (String page : Pattern.compile("/complaints/[A-Z][\\w-]+")
                .matcher(queue)
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList()) {
            browser.send(at.apply(page).build(), HttpResponse.BodyHandlers.discarding());
        }
    }

    private static void require(boolean done, String otherwise, Path log) throws IOException {
        if (!done) {
            throw new CannotStart(
                    otherwise + ":\n" + Texts.end(Files.readString(log), 2000),
                    "Nothing was installed. The jar also runs as it is, with java -jar.");
        }
    }
}
