package org.envalira.testing;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;

/** What some tests need of the machine. Without it they skip, saying so; in CI that is a failure. */
public final class Needs {
    private Needs() {}

    /** Reference data that is not the project's to publish, in a folder beside it. */
    public static Path shared(String name) {
        Path path = Path.of("..", "shared", name);
        require(Files.exists(path), "the reference data " + path);
        return path;
    }

    /** The first of these that is on the PATH. */
    public static Path program(String... names) {
        Optional<Path> found = Arrays.stream(names)
                .flatMap(name -> Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        require(found.isPresent(), String.join(" or ", names) + " on the PATH");
        return found.orElseThrow();
    }

    private static void require(boolean present, String what) {
        if (!present && "true".equals(System.getenv("CI"))) {
            throw new AssertionError("This test needs " + what);
        }
        if (!present) {
            System.out.println("Skipped: this test needs " + what);
        }
        Assumptions.assumeTrue(present, "This test needs " + what);
    }
}
