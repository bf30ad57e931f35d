package org.envalira.table.container;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.envalira.input.Upload;
import org.envalira.table.Row;
import org.envalira.testing.Drives;
import org.envalira.testing.SavedFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SheetsTest {
    private static List<Row> rows(byte[] file) {
        List<Row> rows = new ArrayList<>();
        Sheets.read(Upload.of("file", file), 20, sheet -> {
            sheet.candidates().get(0).forEach(rows::add);
            return true;
        });
        return rows;
    }

    private static List<Row> rows(String file) {
        return rows(file.getBytes(UTF_8));
    }

    @Test
    void emptyRepeatsOnlyMoveTheLineAndTheColumn() {
        String file = SavedFiles.openDocumentOf(
                "<table:table-row table:number-rows-repeated='1000000'><table:table-cell/></table:table-row>"
                        + "<table:table-row table:number-rows-repeated='2'><table:table-cell table:number-columns-repeated='2'/><table:table-cell table:number-columns-repeated='2' office:time-value='PT10H00M03S'/></table:table-row>");
        List<String> cells = List.of("", "", "10:00:03", "10:00:03");

        assertThat(rows(file)).containsExactly(new Row(1_000_001, cells), new Row(1_000_002, cells));
    }

    @ParameterizedTest
    @CsvSource({"2000000000, 1, file.unpacks-too-large", "1, 2000000000, file.line-too-long"})
    void repeatsOfAValueCountAsIfWrittenOut(String down, String across, String refusal) {
        String file = SavedFiles.openDocumentOf(
                "<table:table-row table:number-rows-repeated='%s'><table:table-cell table:number-columns-repeated='%s' office:value='1'/></table:table-row>"
                        .formatted(down, across));

        assertThatThrownBy(() -> rows(file)).hasMessage(refusal);
    }

    @Test
    void noEntityIsResolved(@TempDir Path folder) throws IOException {
        Path secret = Files.writeString(folder.resolve("secret"), "secret");

        assertThat(List.of("SYSTEM '" + secret.toUri() + "'", "'inner'"))
                .allSatisfy(entity -> assertThatThrownBy(() -> rows("<!DOCTYPE kml [<!ENTITY e " + entity
                                + ">]><kml><Placemark><name>&e;</name></Placemark></kml>"))
                        .hasMessage("file.damaged"));
    }

    @Test
    void aPieceOfXmlThatWouldFillTheMemoryIsRefused() {
        assertThatThrownBy(() -> rows("<kml><a b='" + "x".repeat(5_000_000) + "'/></kml>"))
                .hasMessage("file.line-too-long");
    }

    @Test
    void aFileThatIsCutShortIsDamaged() {
        assertThat(List.of(
                        SavedFiles.kml("").getBytes(UTF_8),
                        SavedFiles.geoJson("").getBytes(UTF_8),
                        SavedFiles.openDocument(Drives.table(1, -80)),
                        SavedFiles.oldWorkbook(Drives.table(1, -80))))
                .allSatisfy(file -> assertThatThrownBy(() -> rows(Arrays.copyOf(file, file.length / 2)))
                        .hasMessage("file.damaged"));
    }

    @Test
    void anOpenDocumentWithAPasswordSaysSo() {
        assertThatThrownBy(
                        () -> rows(SavedFiles.zip(Map.of("mimetype", new byte[9], "encrypted-package", new byte[900]))))
                .hasMessage("file.locked");
    }
}
