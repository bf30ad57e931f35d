package org.envalira.radio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellIdsTest {
    @ParameterizedTest
    @CsvSource({
        "20481537, 20481537",
        "0x1388601, 20481537",
        "80006-1, 20481537",
        "208-01-20481537, 20481537",
        "20481537.0, 20481537",
        "3,",
        "2147483647,",
        "208-01,",
        "N/A,"
    })
    void anLteCellsIdentityIsReadAsToolsWriteIt(String written, Long identity) {
        assertThat(CellIdentities.idOf(Technology.LTE, written)).isEqualTo(Optional.ofNullable(identity));
    }
}
