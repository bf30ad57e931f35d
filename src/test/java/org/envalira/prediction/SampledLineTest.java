package org.envalira.prediction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.envalira.border.Position;
import org.junit.jupiter.api.Test;

class SampledLineTest {
    private static List<Position> piece(double latitude, int metres) {
        return List.of(
                new Position(latitude, 1.7),
                new Position(latitude + metres / 2.0 / 111_195, 1.7),
                new Position(latitude + metres / 111_195.0, 1.7));
    }

    @Test
    void aStretchIsTheMedianOfFivePointsOfOnePiece() {
        SampledLine line = new SampledLine(List.of(piece(42.5, 200), piece(42.6, 100), piece(42.7, 140)));
        SplittableRandom random = new SplittableRandom(5);
        assertThat(line.points).hasSize(7 + 4 + 5);
        for (int attempt = 0; attempt < 200; attempt++) {
            double[] fields = random.ints(16, 0, 9).asDoubleStream().toArray();
            assertThat(Arrays.stream(line.stretches(fields)).filter(Double::isFinite))
                    .containsExactlyElementsOf(Stream.of(0, 1, 2, 11)
                            .map(from -> Arrays.stream(fields, from, from + 5)
                                    .sorted()
                                    .toArray()[2])
                            .toList());
        }
    }
}
