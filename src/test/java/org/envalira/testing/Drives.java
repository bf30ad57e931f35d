package org.envalira.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.revision.Terms;
import org.envalira.border.Border;
import org.envalira.border.Position;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.Upload;
import org.envalira.sitecheck.FileAssessor;
import org.envalira.sitecheck.format.MeasurementColumns;
import org.envalira.sitecheck.reading.MeasurementOptions;
import org.envalira.sitecheck.reading.MeasurementSettings;
import org.envalira.sitecheck.verdict.Assessment;
import org.envalira.sitecheck.verdict.Assessor;

/** Made-up measurements, and what reads them without the rest of the application. */
public final class Drives {
    public static final Agreement AGREEMENT =
            Agreement.read(Drives.class.getResourceAsStream("/agreement/agreement.json"));
    public static final Border BORDER = Border.read(Drives.class.getResourceAsStream("/agreement/border.geojson"));
    public static final String HEADER =
            "time,latitude,longitude,technology,channel,code,network,bandwidth_mhz,level_dbm";

    private static final Assessor LINES = new Assessor(AGREEMENT, version -> BORDER);

    private Drives() {}

    /** Twelve points of the border above Pas de la Casa, some 30 m apart. */
    public static List<Position> onTheBorder() {
        List<Position> points = new ArrayList<>();
        for (Position vertex : BORDER.line()) {
            boolean near = vertex.metresTo(new Position(42.546, 1.735)) < 900;
            if (near
                    && points.size() < 12
                    && (points.isEmpty() || vertex.metresTo(points.get(points.size() - 1)) > 30)) {
                points.add(new Position(
                        Math.round(vertex.latitude() * 1e5) / 1e5, Math.round(vertex.longitude() * 1e5) / 1e5));
            }
        }
        return points;
    }

    /** Twelve points, 30 m apart, at a depth inside a country near Pas de la Casa. */
    public static List<Position> inside(String country, int depthM) {
        Position near = new Position(42.546, 1.735);
        List<Position> points = new ArrayList<>();
        for (Position vertex : BORDER.lineInside(country, depthM).stream()
                .flatMap(List::stream)
                .toList()) {
            if (vertex.metresTo(near) < 900
                    && points.size() < 12
                    && (points.isEmpty() || vertex.metresTo(points.get(points.size() - 1)) > 30)) {
                points.add(vertex);
            }
        }
        return points;
    }

    /** Rows of Orange's cell on channel 6300, one every three seconds of a minute past ten. */
    public static String walk(List<Position> points, int minute, double levelDbm) {
        return rows(
                points, "2025-11-13T10:%02d:".formatted(minute) + "%1$d,%2$s,%3$s,LTE,6300,17,208-01,10," + levelDbm);
    }

    /** A row for each point: the pattern takes the second (1$), the latitude (2$) and the longitude (3$). */
    public static String rows(String pattern) {
        return rows(onTheBorder(), pattern);
    }

    private static String rows(List<Position> points, String pattern) {
        return IntStream.range(0, points.size())
                .mapToObj(i -> String.format(
                                Locale.ROOT,
                                pattern,
                                10 + 3 * i,
                                points.get(i).latitude(),
                                points.get(i).longitude())
                        + "\n")
                .collect(Collectors.joining());
    }

    /** Orange on channel 6300, 10 MHz wide: at −80.5 dBm that is 82.6 against 62.0 dBµV/m. */
    public static String table(int code, double levelDbm) {
        return HEADER + "\n" + rows("2025-11-13T10:00:%1$d,%2$s,%3$s,LTE,6300," + code + ",208-01,10," + levelDbm);
    }

    public static FileAssessor.Assessed read(Upload file, Object... fields) {
        return read(AGREEMENT, file, fields);
    }

    /** The built-in agreement after a revision with these fields. */
    public static Agreement revised(Object... fields) {
        Form form = new Form();
        Caller.fields(fields).forEach(form::with);
        Agreement revised =
                Terms.revised(AGREEMENT, "revised", AGREEMENT.inForceFrom().plusDays(1), form);
        form.check();
        return revised;
    }

    public static FileAssessor.Assessed read(Agreement version, Upload file, Object... fields) {
        Form form = new Form();
        Caller.fields(fields).forEach(form::with);
        Input<MeasurementOptions> options = Input.from(form, MeasurementOptions.class);
        return new FileAssessor(version, LINES)
                .assess(
                        file,
                        options.valid((sent, faults) ->
                                MeasurementSettings.from(sent, AGREEMENT, LocalDate.of(2026, 1, 15), faults)),
                        options.valid((sent, faults) -> MeasurementColumns.choices(sent.perFile(), layout -> Map.of())),
                        day -> Optional.of(version).filter(any -> !day.isBefore(AGREEMENT.inForceFrom())))
                .orRefuse();
    }

    public static Assessment assess(byte[] file, Object... fields) {
        return read(Upload.of("file", file), fields).assessment();
    }

    public static Assessment assess(String file, Object... fields) {
        return assess(file.getBytes(UTF_8), fields);
    }

    /** A cell as a drive along the border hears it, 10 MHz wide. */
    public record Heard(String network, int channel, int code, long identity, double levelDbm) {
        public static final Heard OWN = new Heard("213-03", 6400, 101, 20_000_257, -70);
        public static final Heard ORANGE = new Heard("208-01", 6300, 17, 20_481_537, -80);
        public static final Heard SFR = new Heard("208-10", 6200, 402, 31_337_217, -95);

        public Heard at(double level) {
            return new Heard(network, channel, code, identity, level);
        }
    }

    public static byte[] log(String day, Heard... cells) {
        return Arrays.stream(cells)
                .map(cell -> rows(day + "T00:00:%1$d,%2$s,%3$s,LTE," + cell.channel + "," + cell.code + ","
                        + cell.network + ",10," + cell.levelDbm + "," + cell.identity))
                .collect(Collectors.joining("", HEADER + ",ECI\n", ""))
                .getBytes(UTF_8);
    }
}
