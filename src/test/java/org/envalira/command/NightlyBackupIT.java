package org.envalira.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.envalira.database.backup.NightlyBackup;
import org.envalira.testing.Caller;
import org.envalira.testing.Json;
import org.envalira.testing.RunningApplication;
import org.envalira.testing.Visitor;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.boot.health.autoconfigure.application.DiskSpaceHealthIndicatorProperties;
import org.springframework.util.FileSystemUtils;

class NightlyBackupIT {
    private static final Path PLACE = RunningApplication.newFolder();
    private static final RunningApplication NIGHTLY =
            RunningApplication.demo("--envalira.backup-dir=" + PLACE, "--envalira.backups-kept=2");

    private final Caller system = NIGHTLY.withToken("demo-system");
    private final NightlyBackup backup = NIGHTLY.bean(NightlyBackup.class);

    @BeforeEach
    void aNightPasses() throws IOException {
        FileSystemUtils.deleteRecursively(PLACE);
        NIGHTLY.jump(Duration.ofHours(28));
    }

    @AfterAll
    static void stop() {
        NIGHTLY.close();
    }

    private String health() {
        return system.get("/installation").json().at("/backups/health").asString();
    }

    @Test
    void oneBackupIsMadeEachNightAndOldOnesGo() {
        List<Integer> kept = new ArrayList<>();
        for (int night = 0; night < 3; night++) {
            backup.runIfDue();
            backup.runIfDue();
            kept.add(PLACE.toFile().list().length);
            NIGHTLY.jump(Duration.ofHours(25));
        }
        assertThat(kept).containsExactly(1, 2, 2);
    }

    @Test
    void aFailureIsShownWithItsCauseAndToldOnceUntilABackupIsMade() throws IOException {
        assertThat(health()).isEqualTo("unproven");
        Files.writeString(PLACE, "a file where the folder should be");
        backup.runIfDue();
        NIGHTLY.jump(Duration.ofHours(2));
        backup.runIfDue();
        assertThat(health()).isEqualTo("failing");
        assertThat(Json.column(system.with("Accept-Language", "fr").items("/notices"), "text"))
                .filteredOn(text -> text.contains("dossier des sauvegardes"))
                .hasSize(1);
        assertThat(NIGHTLY.caller("sta", "manager").get("/notices").text()).doesNotContain("backup");

        Files.delete(PLACE);
        new Visitor(NIGHTLY).as("system").form("/admin").post("do", "again").has(303);
        backup.runIfDue();
        assertThat(health()).isEqualTo("working");
    }

    @Test
    void aBackupThatLacksAFileFailsAndPushesNoWholeOneOut() throws IOException {
        backup.runIfDue();
        Path files = NIGHTLY.folder().resolve("files");
        Path aside = Files.move(files, files.resolveSibling("aside"));
        try {
            for (int night = 0; night < 3; night++) {
                NIGHTLY.jump(Duration.ofHours(25));
                backup.runIfDue();
            }
        } finally {
            Files.move(aside, files);
        }
        assertThat(health()).isEqualTo("failing");
        assertThat(PLACE.toFile().list()).hasSize(2).contains("incomplete.backup");
        aNightPasses();
        backup.runIfDue();
    }

    @Test
    void theDiskThatIsWatchedHoldsTheData() {
        assertThat(NIGHTLY.folder())
                .startsWith(NIGHTLY.bean(DiskSpaceHealthIndicatorProperties.class)
                        .getPath()
                        .toPath());
        assertThat(NIGHTLY.bean(DiskSpaceHealthIndicatorProperties.class)
                        .getPath()
                        .toPath())
                .startsWith(PLACE.getParent());
    }
}
