package org.envalira.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.envalira.border.Position;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.envalira.propagation.Link;
import org.envalira.propagation.P1812;
import org.envalira.propagation.PathProfile;
import org.envalira.propagation.ReferenceCases;
import org.envalira.testing.Drives;
import org.envalira.testing.Needs;
import org.envalira.testing.SavedFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TileFileTest {
    private static final Area KEPT = Area.around(Drives.BORDER.line(), 51_000);
    private static final byte[] SLOPE = Tiles.srtm((row, column) -> 1000 + row + 2 * column);

    private static Tile read(String name, byte[] bytes) {
        return TileFile.read(Upload.of(name, bytes), KEPT);
    }

    @Test
    void srtmValuesLieOnWholeRowsAndColumnsPlainOrZipped() {
        assertThat(List.of(
                        read("n42e001 (1).HGT", SLOPE),
                        read(
                                "download.zip",
                                SavedFiles.zip(Map.of(
                                        "x/N42E001.hgt",
                                        SLOPE,
                                        "__MACOSX/x/._N42E001.hgt",
                                        new byte[9],
                                        "readme.txt",
                                        new byte[1])))))
                .allSatisfy(tile -> assertThat(tile.heightAt(43 - 600.5 / 1200, 1 + 900.25 / 1200))
                        .isCloseTo(3401, within(1e-6)));
    }

    @ParameterizedTest
    @CsvSource({"1, 2, 2052.5", "8, 2, 2052.5", "8, 1, 2047"})
    void aGeoTiffSaysWhetherItsTiePointIsACentreOrACorner(int compression, int rasterType, double expected)
            throws IOException {
        assertThat(read("any", Tiles.geoTiff(compression, 1024, 2, 1025, rasterType, 2048, 4326))
                        .heightAt(42.55, 1.72))
                .isCloseTo(expected, within(1e-6));
    }

    @Test
    void aVoidOnAHillIsFilledAsTheHillRunsAndIsMarked() {
        IntBinaryOperator hill =
                (row, column) -> Math.max(0, 3000 - (row - 600) * (row - 600) - (column - 900) * (column - 900));
        Tile tile = read(
                "N42E001.hgt",
                Tiles.srtm((row, column) ->
                        hill.applyAsInt(row, column) > 2900 ? Short.MIN_VALUE : hill.applyAsInt(row, column)));

        assertThat(tile.heightAt(42.5, 1.75)).isCloseTo(3000, within(1.0));
        assertThat(List.of(tile.isFilledAt(42.5, 1.75), tile.isFilledAt(42.6, 1.75)))
                .containsExactly(true, false);
    }

    @Test
    void whereTheDataEndsNoGroundIsMadeUp() {
        Ground ground = new Ground(
                List.of(read("N42E001.hgt", Tiles.srtm((row, column) -> row > 600 ? Short.MIN_VALUE : 2000))),
                Ground.Source.TILES,
                "");

        assertThat(Stream.of(42.51, 42.499)
                        .map(latitude -> ground.along(
                                        new GreatCircle(new Position(42.6, 1.7), new Position(latitude, 1.7)))
                                .isPresent()))
                .containsExactly(true, false);
    }

    @Test
    void eachUnusableFileIsRefusedWithItsCause() throws IOException {
        byte[] whole = Tiles.geoTiff(8, 2048, 4326);
        Map.of(
                        "wrong-size",
                        Upload.of("N42E001.hgt", Arrays.copyOf(SLOPE, 1000)),
                        "unnamed",
                        Upload.of("andorra.hgt", SLOPE),
                        "elsewhere",
                        Upload.of("S42W001.hgt", SLOPE),
                        "unknown-format",
                        Upload.of("notes.txt", new byte[20]),
                        "no-heights",
                        Upload.of("N42E001.hgt", Tiles.srtm((row, column) -> Short.MIN_VALUE)),
                        "projected",
                        Upload.of("a.tif", Tiles.geoTiff(1, 1024, 1, 3072, 2154)),
                        "not-metres",
                        Upload.of("a.tif", Tiles.geoTiff(1, 2048, 4326, 4099, 9002)),
                        "not-placed",
                        Upload.of("a.tif", Tiles.geoTiff(1)),
                        "damaged",
                        Upload.of("a.tif", Arrays.copyOf(whole, whole.length - 20)),
                        "not-one-in-zip",
                        Upload.of("a.zip", SavedFiles.zip(Map.of("N42E001.hgt", SLOPE, "N42E002.hgt", SLOPE))))
                .forEach((cause, file) -> assertThatThrownBy(() -> TileFile.read(file, KEPT))
                        .as(cause)
                        .hasMessage("terrain." + cause));
    }

    @Test
    void aZipThatUnpacksPastTheLimitIsRefused() {
        assertThatThrownBy(() -> read("a.zip", SavedFiles.zip(Map.of("N42E001.hgt", new byte[65 << 20]))))
                .hasMessage("file.too-large");
    }

    @Test
    void aChangedByteNeverGivesAnythingButATileOrARefusal() throws IOException {
        byte[] whole = Tiles.geoTiff(8, 2048, 4326);
        SplittableRandom random = new SplittableRandom(20);
        assertThat(IntStream.range(0, 2000).mapToObj(attempt -> {
                    byte[] changed = whole.clone();
                    changed[random.nextInt(changed.length)] = (byte) random.nextInt(256);
                    return catchThrowable(() -> read("a.tif", changed));
                }))
                .allMatch(failure -> failure == null || failure instanceof Refusal)
                .anyMatch(Objects::nonNull);
    }

    @Test
    void profilesOfTheRealTileGiveTheReferenceLosses() throws IOException {
        Ground ground = new Ground(
                List.of(read("tile.zip", Files.readAllBytes(Needs.shared("border/N42E001.hgt.zip")))),
                Ground.Source.TILES,
                "");
        assertThat(ReferenceCases.pyrenees()).allSatisfy(path -> {
            Link link = ReferenceCases.link(path, 10);
            GreatCircle way = new GreatCircle(
                    new Position(
                            link.transmitter().latitude(), link.transmitter().longitude()),
                    new Position(link.receiver().latitude(), link.receiver().longitude()));
            assertThat(P1812.loss(
                                    PathProfile.bare(
                                            way.lengthKm(),
                                            ground.along(way).orElseThrow().heightsM()),
                                    link)
                            .total())
                    .isCloseTo(path.at("/expected/p10/Lb").asDouble(), within(0.01));
        });
    }

    @Test
    void ofACopernicusArchiveOnlyTheHeightsAreRead() throws IOException {
        byte[] archive = SavedFiles.zip(Map.of(
                "DEM/Copernicus_DSM_10_N42_00_E001_00_DEM.tif", Tiles.geoTiff(8, 1024, 2, 1025, 2, 2048, 4326),
                "AUXFILES/Copernicus_DSM_10_N42_00_E001_00_WBM.tif", new byte[9],
                "PREVIEW/Copernicus_DSM_10_N42_00_E001_00_DEM_QL.tif", new byte[9]));

        assertThat(read("download.zip", archive).heightAt(42.55, 1.72)).isCloseTo(2052.5, within(1e-6));
    }

    @Test
    void aMapOfHeightErrorsIsNotTakenForTheGround() {
        assertThatThrownBy(() -> read("Copernicus_DSM_10_N42_00_E001_00_HEM.tif", Tiles.geoTiff(8, 2048, 4326)))
                .hasMessage("terrain.a-mask");
    }
}
