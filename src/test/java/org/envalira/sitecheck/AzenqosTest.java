package org.envalira.sitecheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import org.envalira.input.Upload;
import org.envalira.testing.Drives;
import org.envalira.testing.SavedFiles;
import org.junit.jupiter.api.Test;
import org.sqlite.SQLiteConnection;

class AzenqosTest {
    private static final String KEYS = "log_hash, time, posid, geom";

    static byte[] log(String... more) {
        try (SQLiteConnection database =
                        DriverManager.getConnection("jdbc:sqlite::memory:").unwrap(SQLiteConnection.class);
                Statement sql = database.createStatement()) {
            sql.executeUpdate("""
                    create table logs (log_hash, log_timezone_offset); insert into logs values (7, '25200000');
                    create table location (posid, positioning_lat, positioning_lon);
                    create table serving_system (time, serving_system_mcc, serving_system_mnc); insert into serving_system values ('2025-11-13 15:00:00.000', 208, 1);
                    create table lte_cell_meas (@, lte_earfcn_1, lte_physical_cell_id_1, lte_inst_rsrp_1, lte_inst_rsrp_rx0_1);
                    create table lte_neigh_meas (@, lte_neigh_earfcn_1, lte_neigh_physical_cell_id_1, lte_neigh_rsrp_1);
                    """.replace("@", KEYS) + GuessedColumnsTest.drive("", """
                    insert into location values ({n}, {lat}, {lon});
                    insert into lte_cell_meas values (7, '2025-11-13 16:00:{s}.000', {n}, null, 6300, 17, -80.5, -60);
                    insert into lte_neigh_meas values (7, '2025-11-13 16:00:{s}.000', {n}, null, 6400, 402, -99);""") + String.join(";", more));
            return database.serialize("main");
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }

    @Test
    void itsCellsAreReadWithTheirNetworkAndZone() {
        FileAssessor.Assessed read = Drives.read(Upload.of("drive.azm", SavedFiles.zip(Map.of("azqdata.db", log()))));
        assertThat(read.assessment().format()).isEqualTo("azenqos");
        assertThat(read.assessment().cellNames()).containsExactlyInAnyOrder("208-01 lte-6300-17", "null lte-6400-402");
        assertThat(read.readings().epochMillis(0))
                .isEqualTo(Instant.parse("2025-11-13T09:00:00Z").toEpochMilli());
    }

    @Test
    void aViewThatNeverEndsIsNotRun() {
        assertThat(Drives.assess(
                                log(
                                        "create view nr_cell_meas (" + KEYS
                                                + ") as with recursive n(i) as (select 1 union all select i from n) select i, i, i, i from n"))
                        .readings())
                .isEqualTo(24);
    }

    @Test
    void aCutDatabaseIsRefused() {
        assertThatThrownBy(() -> Drives.assess(Arrays.copyOf(log(), 5000))).hasMessage("file.damaged");
    }
}
