package org.envalira.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.envalira.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class P1812Test {
    private static Link link(double heightsM) {
        return Link.median(
                0.8, 50, Link.End.inland(42.5, 1.7, heightsM), Link.End.inland(42.5, 1.8, heightsM), Link.Air.PYRENEES);
    }

    @Test
    void highAboveLevelGroundItIsFreeSpace() {
        // 92.4 + 20 log 0.8 + 20 log 2
        assertThat(P1812.loss(PathProfile.bare(2, new double[21]), link(300)).total())
                .isCloseTo(96.48, within(0.01));
    }

    @Test
    void oneSharpRidgeCostsAKnifeEdge() {
        double[] ground = new double[21];
        ground[10] = 320;

        // It reaches 20.06 m into the ray with the Earth's bulge, so ν = 2.072. That gives J = 19.33, and Bullington
        // adds 9.64.
        assertThat(P1812.loss(PathProfile.bare(2, ground), link(300)).diffraction())
                .isCloseTo(28.97, within(0.02));
    }

    @Test
    void groundThatExactlyTouchesTheRayCostsSixDecibels() {
        assertThat(Curves.knifeEdge(0)).isCloseTo(6.03, within(0.01));
    }

    @Test
    void theWildestGroundGivesAFiniteLossNoLowerThanLineOfSight() {
        SplittableRandom random = new SplittableRandom(1812);
        for (int path = 0; path < 2000; path++) {
            P1812.Loss loss = P1812.loss(
                    PathProfile.bare(
                            random.nextDouble(0.25, 200),
                            random.doubles(random.nextInt(5, 60), 0, random.nextDouble(1, 4000))
                                    .toArray()),
                    Link.median(
                            random.nextDouble(0.03, 6),
                            random.nextDouble(1, 50),
                            Link.End.inland(42.5, 1.7, random.nextDouble(1, 500)),
                            Link.End.inland(42.5, 1.8, 3),
                            Link.Air.PYRENEES));
            assertThat(loss.total()).isFinite().isGreaterThanOrEqualTo(loss.lineOfSight());
        }
    }

    @Test
    void theSpreadBetweenLocationsFadesAboveTheClutter() {
        assertThat(Stream.of(3, 15, 20).map(heightM -> Math.round(100 * P1812.locationSpread(0.8, 100, heightM, 10))))
                .containsExactly(196L, 98L, 0L);
    }

    @Test
    void itMeetsTheValidationCasesOfTheItu() throws IOException {
        List<JsonNode> files;
        try (Stream<Path> paths = Files.list(Needs.shared("terrain/validation"))) {
            files = paths.filter(path -> path.toString().endsWith(".json"))
                    .map(ReferenceCases::read)
                    .toList();
        }
        assertThat(files.stream().mapToInt(file -> file.get("cases").size()).sum())
                .isEqualTo(63);
        files.forEach(file -> file.get("cases").forEach(one -> meets(file, one)));
    }

    private static void meets(JsonNode file, JsonNode one) {
        JsonNode ground = file.get("profile");
        double f = one.get("f_GHz").asDouble();
        P1812.Loss loss = P1812.loss(
                PathProfile.of(
                        ReferenceCases.numbers(ground.get("d_km")),
                        ReferenceCases.numbers(ground.get("h_m")),
                        ReferenceCases.numbers(ground.get("clutter_m")),
                        ground.get("zone")
                                .valueStream()
                                .map(zone ->
                                        PathProfile.Zone.valueOf(zone.asString().toUpperCase(Locale.ROOT)))
                                .toArray(PathProfile.Zone[]::new)),
                new Link(
                        f,
                        one.get("p_percent").asDouble(),
                        one.get("pL_percent").asDouble(),
                        one.get("sigma_loc_dB").asDouble(),
                        one.get("polarisation").asString().equals("vertical"),
                        end(file.get("tx"), one.get("htg_m"), file.get("dct_km")),
                        end(file.get("rx"), one.get("hrg_m"), file.get("dcr_km")),
                        new Link.Air(
                                file.get("deltaN").asDouble(), file.get("N0").asDouble())));
        Map.of(
                        "/expected/Lb",
                        loss.total(),
                        "/expected/E",
                        P1812.fieldStrength(one.get("erp_dBW").asDouble() + 32.15, f, loss.total()),
                        "/intermediate/Lbs",
                        loss.scatter(),
                        "/intermediate/Lba",
                        loss.ducting(),
                        "/intermediate/Ldp",
                        loss.diffraction())
                .forEach((name, value) -> assertThat(value)
                        .as("%s of %s", name, file.get("name"))
                        .isCloseTo(one.at(name).asDouble(), within(0.001)));
    }

    private static Link.End end(JsonNode place, JsonNode height, JsonNode coast) {
        return new Link.End(
                place.get("lat").asDouble(), place.get("lon").asDouble(), height.asDouble(), coast.asDouble());
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 50})
    void itMeetsThePathsInThePyrenees(int percent) {
        assertThat(ReferenceCases.pyrenees())
                .hasSize(40)
                .allSatisfy(path -> assertThat(
                                P1812.loss(ReferenceCases.profile(path), ReferenceCases.link(path, percent))
                                        .total())
                        .isCloseTo(path.at("/expected/p" + percent + "/Lb").asDouble(), within(0.01)));
    }
}
