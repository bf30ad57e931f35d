package org.envalira.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.envalira.database.Store;
import org.springframework.util.FileSystemUtils;

/** The demo's data. Filling it takes longer than starting, so that is done once for a run of the tests, and copied. */
final class DemoSeed {
    private static final String RUN =
            System.getProperty("test.run", Cast.marker()).replace(':', '-');
    private static final Path FOLDER =
            Path.of("target", "test-data", "demo-" + RUN).toAbsolutePath();
    private static final String DATABASE = "envalira.mv.db";

    private static Path postgresFolder;
    private static String postgresTemplate;

    private DemoSeed() {}

    /** A new database that holds the demo, whose keys go into the folder. Gives the settings that lead to it. */
    static synchronized List<String> copyOnPostgres(Path folder) {
        if (postgresTemplate == null) {
            List<String> database = Postgres.newDatabase();
            postgresFolder = RunningApplication.newFolder();
            new RunningApplication(postgresFolder, database.get(0), database.get(1), "--spring.profiles.active=demo")
                    .start()
                    .close();
            postgresTemplate = database.get(0).replaceAll(".*/", "");
        }
        try {
            Files.copy(
                    postgresFolder.resolve("keys.json"),
                    Files.createDirectories(folder).resolve("keys.json"));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return Postgres.copyOf(postgresTemplate);
    }

    /** False if no demo of this run has been filled yet. */
    static boolean copyTo(Path folder) {
        if (!Files.exists(FOLDER)) {
            return false;
        }
        copy(FOLDER, folder);
        return true;
    }

    /** Takes a demo that has just started, and that nothing has written to. Of two test processes, the first one's is kept. */
    static void keep(RunningApplication demo) {
        Path draft = RunningApplication.newFolder();
        demo.bean(Store.class).makeDurable();
        copy(demo.folder(), draft);
        draft.toFile().renameTo(FOLDER.toFile());
    }

    private static void copy(Path from, Path to) {
        try {
            FileSystemUtils.copyRecursively(from.resolve("files"), to.resolve("files"));
            for (String name : List.of(DATABASE, "keys.json")) {
                Files.copy(from.resolve(name), to.resolve(name));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
