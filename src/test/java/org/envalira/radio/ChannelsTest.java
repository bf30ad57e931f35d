package org.envalira.radio;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChannelsTest {
    @ParameterizedTest
    @CsvSource({
        "GSM,0,935.0",
        "GSM,124,959.8",
        "GSM,975,925.2",
        "GSM,1023,934.8",
        "GSM,885,1879.8",
        "UMTS,4512,793.4",
        "UMTS,3050,950.0",
        "UMTS,1162,1807.4",
        "UMTS,10838,2167.6",
        "UMTS,2237,2622.4",
        "UMTS,2612,2627.5",
        "UMTS,10050,2010.0",
        "UMTS,12850,2570.0",
        "LTE,6300,806.0",
        "LTE,3450,925.0",
        "LTE,1300,1815.0",
        "LTE,0,2110.0",
        "LTE,3050,2650.0",
        "LTE,36200,2010.0",
        "LTE,38249,2619.9"
    })
    void aChannelHasItsFrequencyAndTheFrequencyItsChannel(Technology technology, int channel, double frequencyMhz) {
        assertThat(Channels.frequencyMhz(technology, channel)).contains(frequencyMhz);
        assertThat(Channels.at(technology, frequencyMhz)).contains(channel);
    }

    @ParameterizedTest
    @CsvSource({"GSM,3060", "UMTS,6400", "UMTS,2588", "LTE,10687", "NR,1850"})
    void anotherTechnologysChannelDoesNotExist(Technology technology, int channel) {
        assertThat(Channels.exists(technology, channel)).isFalse();
    }
}
