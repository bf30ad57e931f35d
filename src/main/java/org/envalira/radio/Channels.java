package org.envalira.radio;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Channel numbers and their frequencies, after 3GPP TS 45.005 (GSM), 25.101 and 25.102 (UMTS), 36.101 (LTE) and
 * 38.104 (NR). One number means different things in different technologies, so the technology is always given.
 */
public final class Channels {

    public static final int HIGHEST = 3_279_165;

    /** Channels {@code first} to {@code last}, every {@code every}th, {@code stepKhz} apart from {@code firstKhz}. */
    private record Raster(int first, int last, int every, long firstKhz, int stepKhz, boolean tdd) {

        boolean has(int channel) {
            return channel >= first && channel <= last && (channel - first) % every == 0;
        }

        double frequencyMhz(int channel) {
            return (double) (firstKhz + (long) (channel - first) * stepKhz) / 1000;
        }
    }

    private static final Map<Technology, List<Raster>> RASTERS = Map.of(
            Technology.GSM,
            List.of(
                    band(0, 124, 935.0, 200),
                    band(975, 1023, 925.2, 200),
                    band(512, 885, 1805.2, 200),
                    band(128, 251, 869.2, 200),
                    band(955, 974, 921.2, 200)),
            Technology.UMTS,
            List.of(
                    band(4512, 4638, 793.4, 200),
                    band(2937, 3088, 927.4, 200),
                    band(1162, 1513, 1807.4, 200),
                    band(10562, 10838, 2112.4, 200),
                    band(2237, 2563, 2622.4, 200),
                    new Raster(2587, 2912, 25, 2_622_500, 200, false),
                    tdd(9500, 9600, 1900.0, 200),
                    tdd(10050, 10125, 2010.0, 200),
                    tdd(12850, 13100, 2570.0, 200),
                    band(4357, 4458, 871.4, 200),
                    band(9662, 9938, 1932.4, 200),
                    band(1537, 1738, 2112.4, 200)),
            Technology.LTE,
            List.of(
                    band(6150, 6449, 791.0, 100),
                    band(3450, 3799, 925.0, 100),
                    band(1200, 1949, 1805.0, 100),
                    band(0, 599, 2110.0, 100),
                    band(2750, 3449, 2620.0, 100),
                    tdd(36000, 36199, 1900.0, 100),
                    tdd(36200, 36349, 2010.0, 100),
                    tdd(37750, 38249, 2570.0, 100),
                    band(9210, 9659, 758.0, 100),
                    band(9920, 10359, 1452.0, 100),
                    band(600, 1199, 1930.0, 100),
                    band(2400, 2649, 869.0, 100),
                    tdd(38650, 39649, 2300.0, 100),
                    tdd(41590, 43589, 3400.0, 100),
                    tdd(43590, 45589, 3600.0, 100),
                    // These bands number the same frequencies again: 4, 9, 10, 25, 35 to 37, 39, 41, 65, 66 and 69.
                    band(1950, 2399, 2110.0, 100),
                    band(3800, 4149, 1844.9, 100),
                    band(4150, 4749, 2110.0, 100),
                    band(8040, 8689, 1930.0, 100),
                    tdd(36350, 36949, 1850.0, 100),
                    tdd(36950, 37549, 1930.0, 100),
                    tdd(37550, 37749, 1910.0, 100),
                    tdd(38250, 38649, 1880.0, 100),
                    tdd(39650, 41589, 2496.0, 100),
                    band(65536, 66435, 2110.0, 100),
                    band(66436, 67335, 2110.0, 100),
                    band(67836, 68335, 2570.0, 100),
                    // The rest of 700 MHz in Europe: bands 67 and 68.
                    band(67336, 67535, 738.0, 100),
                    band(67536, 67835, 753.0, 100)),
            Technology.NR,
            List.of(
                    band(100_000, 599_999, 500.0, 5),
                    tdd(600_000, 2_016_666, 3000.0, 15),
                    tdd(2_016_667, HIGHEST, 24_250.08, 60),
                    // NR numbers each frequency once, so these are the ranges that are unpaired in Europe.
                    tdd(376_000, 384_000, 1880.0, 5),
                    tdd(402_000, 405_000, 2010.0, 5),
                    tdd(460_000, 480_000, 2300.0, 5),
                    tdd(514_000, 523_999, 2570.0, 5)));

    /** Channels of bands used on other continents, and uplink channels: real, but given no frequency here. */
    private static final Map<Technology, List<Range>> OTHER_BANDS = Map.of(
            Technology.LTE,
            List.of(new Range(0, 10359), new Range(18000, 27809), new Range(36000, 60254), new Range(65536, 70645)));

    private Channels() {}

    private static Raster band(int first, int last, double firstMhz, int stepKhz) {
        return new Raster(first, last, 1, Math.round(firstMhz * 1000), stepKhz, false);
    }

    private static Raster tdd(int first, int last, double firstMhz, int stepKhz) {
        return new Raster(first, last, 1, Math.round(firstMhz * 1000), stepKhz, true);
    }

    private static Stream<Raster> rasters(Technology technology) {
        return RASTERS.getOrDefault(technology, List.of()).stream();
    }

    /** Whether 3GPP gives the number to some band of the technology. */
    public static boolean exists(Technology technology, int channel) {
        return rasters(technology).anyMatch(raster -> raster.has(channel))
                || Range.anyContains(OTHER_BANDS.getOrDefault(technology, List.of()), channel);
    }

    public static boolean hasChannelIn(Technology technology, Range downlinkMhz) {
        return rasters(technology)
                .anyMatch(raster -> raster.frequencyMhz(raster.first()) < downlinkMhz.to()
                        && raster.frequencyMhz(raster.last()) > downlinkMhz.from());
    }

    /** The centre of the carrier that the base station sends. */
    public static Optional<Double> frequencyMhz(Technology technology, int channel) {
        return rasters(technology)
                .filter(raster -> raster.has(channel))
                .findFirst()
                .map(raster -> raster.frequencyMhz(channel));
    }

    /** Whether both directions share the channel's frequency (time-division duplex). */
    public static boolean isTdd(Technology technology, int channel) {
        return rasters(technology).anyMatch(raster -> raster.has(channel) && raster.tdd());
    }

    /** The channel centred on a downlink frequency, if there is one. Of several, the one that is usual in Europe. */
    public static Optional<Integer> at(Technology technology, double frequencyMhz) {
        long khz = Math.round(frequencyMhz * 1000);
        return rasters(technology)
                .filter(raster -> (khz - raster.firstKhz()) % raster.stepKhz() == 0)
                .flatMap(raster -> Stream.of(raster.first() + (int) ((khz - raster.firstKhz()) / raster.stepKhz()))
                        .filter(raster::has))
                .findFirst();
    }
}
