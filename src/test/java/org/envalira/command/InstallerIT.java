package org.envalira.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.envalira.testing.RunningApplication;
import org.junit.jupiter.api.Test;

class InstallerIT {
    private static String run(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    @Test
    void theScriptRunsTheInstalledJarFromItsArchiveOfClasses() throws Exception {
        Path folder = RunningApplication.newFolder().resolve("operator's-folder");
        run("java", "-XX:TieredStopAtLevel=1", "-jar", "target/envalira.jar", "install", folder.toString());

        assertThat(run(
                        "env",
                        "JAVA_OPTS=-verbose:class",
                        folder.resolve("envalira").toString(),
                        "--version"))
                .contains("org.envalira.Envalira source: shared objects file")
                .containsPattern("Envalira \\d");
    }
}
