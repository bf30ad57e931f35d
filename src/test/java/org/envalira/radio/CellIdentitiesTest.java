package org.envalira.radio;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CellIdentitiesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "208-1-25600001",
                "208-01-100-12345",
                "208:01:25600001",
                "208/01/100/7",
                "208 01 100 12345",
                "208.01.100.12345",
                "208_01_186A001",
                "208-01-0x186A001",
                "208 - 01 - 25600001",
                "208-01-123",
                "20801-25600001",
                "20801:100000:1",
                "208010010012345",
                "208010010012345.0",
                "20801186A001",
                "20801256001",
                "2.08011E+14",
                "2,0801E+14",
                "02F8100186A001",
                "02 f8 10 01 86 a0 01",
                "MCC=208, MNC=01, ECI=25600001"
            })
    void everyUsualSpellingGivesItsNetwork(String identity) {
        assertThat(CellIdentities.networkOfGlobal(identity)).contains(new Network(208, 1));
    }

    @Test
    void aJoinedNetworkCodeHasThreeDigitsWhereItsCountrysDo() {
        assertThat(CellIdentities.networkOfGlobal("310260001012345")).contains(new Network(310, 260));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "25600001", "208010016", "2.08E+14", "2147483647", "000000000000000"})
    void whatHoldsNoNetworkGivesNone(String identity) {
        assertThat(CellIdentities.networkOfGlobal(identity)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"25600001", "627053-5", "49402-12345", "208-1", "20801256001", "208 010 016", "256,000,001"})
    void aCellsOwnNumberIsNotTakenForANetwork(String cellId) {
        assertThat(CellIdentities.networkIfGlobal(cellId)).isEmpty();
    }
}
