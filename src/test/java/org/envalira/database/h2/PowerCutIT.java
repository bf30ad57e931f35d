package org.envalira.database.h2;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The power fails during each of 40 saves, in a file whose space is being reused. Every earlier commit must be found. */
class PowerCutIT {
    private static final int COMMITS = 40;
    private static final int HEADER_BLOCKS = 3;
    private static final String KEY = "key envalira";

    @TempDir
    Path folder;

    @Test
    void noAcknowledgedCommitIsLostWhicheverBlocksReachTheDisk() throws Exception {
        Random random = new Random(1);
        assertThat(losses(
                        OrderedWrites::nameOf,
                        List.of(
                                PowerCutIT::headerAlone,
                                PowerCutIT::allButTheMiddle,
                                blocks -> blocks.stream()
                                        .filter(any -> random.nextBoolean())
                                        .toList())))
                .isEmpty();
    }

    @Test
    void withoutOrderedWritesAHeaderThatArrivesAloneLosesSome() throws Exception {
        assertThat(losses(name -> name, List.of(PowerCutIT::headerAlone))).isNotEmpty();
    }

    @Test
    void withoutOrderedWritesATornChunkSpoilsTheFile() throws Exception {
        assertThat(losses(name -> name, List.of(PowerCutIT::allButTheMiddle))).isNotEmpty();
    }

    private static List<Integer> headerAlone(List<Integer> blocks) {
        return blocks.stream().filter(block -> block < HEADER_BLOCKS).toList();
    }

    private static List<Integer> allButTheMiddle(List<Integer> blocks) {
        return blocks.stream()
                .filter(block -> !block.equals(blocks.get(blocks.size() / 2)))
                .toList();
    }

    /** Each cut is given the blocks that are not forced yet, and says which of them reach the disk. */
    private List<String> losses(UnaryOperator<String> fileSystem, List<UnaryOperator<List<Integer>>> cuts)
            throws Exception {
        EmbeddedFile file = new EmbeddedFile();
        String url = "jdbc:h2:" + fileSystem.apply(CuttableDisk.nameOf(folder.resolve("live"))) + EmbeddedStore.OPTIONS;
        Random sizes = new Random(1);
        List<String> losses = new ArrayList<>();
        try (Connection connection = new GatedConnections(url, file).getConnection("envalira", KEY)) {
            connection
                    .createStatement()
                    .execute("set retention_time 0; create table kept (n integer primary key, filler varchar)");
            file.force(EmbeddedFile.sessionOf(connection));
            for (int commit = 1; commit <= COMMITS; commit++) {
                CuttableDisk.WINDOWS.clear();
                connection
                        .createStatement()
                        .execute(
                                "update kept set filler = null; insert into kept values (%d, rawtohex(secure_rand(%d)))"
                                        .formatted(commit, 1 + sizes.nextInt(30_000)));
                file.force(EmbeddedFile.sessionOf(connection));
                for (CuttableDisk.Window window : CuttableDisk.WINDOWS) {
                    for (UnaryOperator<List<Integer>> cut : cuts) {
                        int found = commitsIn(window.with(cut.apply(window.changedBlocks())));
                        if (found < commit - 1) {
                            losses.add(found + " of " + (commit - 1));
                        }
                    }
                }
            }
        }
        return losses;
    }

    /** A file that cannot be read, or gives rubbish, has lost them all. */
    private int commitsIn(byte[] disk) throws IOException {
        Path copy = Files.createTempDirectory(folder, "cut").resolve("copy");
        Files.write(Path.of(copy + ".mv.db"), disk);
        try (Connection connection = DriverManager.getConnection(
                        "jdbc:h2:file:" + copy + EmbeddedStore.OPTIONS + ";MAX_COMPACT_TIME=0", "envalira", KEY);
                ResultSet row = connection
                        .createStatement()
                        .executeQuery(
                                "select count(*), count(*) filter (where filler not regexp '^[0-9a-f]*$') from kept")) {
            return row.next() && row.getInt(2) == 0 ? row.getInt(1) : -1;
        } catch (SQLException corrupt) {
            return -1;
        }
    }
}
