package org.envalira.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Clock;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.envalira.agreement.Versions;
import org.envalira.border.Position;
import org.envalira.input.Upload;
import org.envalira.sitecheck.verdict.Assessor;
import org.envalira.sitecheck.verdict.LimitLines;
import org.springframework.context.annotation.Profile;
import org.springframework.stereotype.Component;

/** Writes G-NetTrack logs of drives that never took place. */
@Component
@Profile("demo")
public class MadeUpLogs {
    private static final int STEP_M = 12;
    private static final int STEPS_ALONG = 130;
    private static final int STEPS_INLAND = 110;
    private static final int ROWS_PER_HANDOVER = 20;
    private static final double FALL_DB_PER_M = 0.017;
    private static final DateTimeFormatter TIMESTAMP = DateTimeFormatter.ofPattern("yyyy.MM.dd_HH.mm.ss");

    private final LimitLines lines;
    private final Clock clock;

    MadeUpLogs(Assessor assessor, Versions versions, Clock clock) {
        this.lines = assessor.lines(versions.first());
        this.clock = clock;
    }

    public Upload sample() {
        return log(DemoScript.load().sample());
    }

    public Upload sampleOf5g() {
        return log(DemoScript.load().sampleOf5g());
    }

    Upload log(DemoScript.Drive drive) {
        LocalDateTime start = LocalDate.now(clock).minusDays(1).atTime(10, 12);
        List<DemoScript.Transmitter> cells = drive.cells();
        Random noise = new Random(cells.get(0).channel());
        StringBuilder log = new StringBuilder(
                "Timestamp\tLongitude\tLatitude\tOperator\tNetworkTech\tLevel\tARFCN\tPSC\tBANDWIDTH\tAccuracy\tLocation\tNode\tCellID");
        IntStream.range(1, cells.size())
                .forEach(slot -> log.append("\tNTech#\tNCell#\tNARFCN#\tNRxLev#".replace("#", String.valueOf(slot))));
        List<Position> route = route(drive);
        for (int row = 0; row < route.size(); row++) {
            log.append(String.format(
                    Locale.ROOT,
                    "\r\n%s\t%.6f\t%.6f",
                    TIMESTAMP.format(start.plusSeconds(2L * row)),
                    route.get(row).longitude(),
                    route.get(row).latitude()));
            double inlandM = Math.max(0, row - STEPS_ALONG) * STEP_M;
            for (int slot = 0; slot < cells.size(); slot++) {
                DemoScript.Transmitter cell = cells.get((row / ROWS_PER_HANDOVER + slot) % cells.size());
                long level = Math.max(
                        -138,
                        Math.round(cell.levelDbm()
                                - FALL_DB_PER_M * inlandM
                                - 4
                                + 4 * Math.sin(row / 19.0 + cell.code())
                                + 1.5 * noise.nextGaussian()));
                List<Object> values = slot > 0
                        ? List.of(cell.technology(), cell.code(), cell.channel(), level)
                        : List.of(
                                cell.network().replace("-", ""),
                                cell.technology(),
                                level,
                                cell.channel(),
                                cell.code(),
                                Objects.toString(cell.bandwidthMhz(), ""),
                                4,
                                "G",
                                80_000 + cell.code(),
                                1 + cell.code() % 3);
                values.forEach(value -> log.append('\t').append(value));
            }
        }
        return Upload.of(
                "made-up_" + TIMESTAMP.format(start) + ".txt",
                log.append("\r\n").toString().getBytes(UTF_8));
    }

    private List<Position> route(DemoScript.Drive drive) {
        Position near = new Position(drive.near().get(0), drive.near().get(1));
        Position inland = new Position(drive.towards().get(0), drive.towards().get(1));
        Comparator<Position> nearest = Comparator.comparingDouble(near::metresTo);
        List<Position> line = Collections.min(
                lines.inside(drive.country(), drive.lineDepthM()),
                Comparator.comparing(piece -> Collections.min(piece, nearest), nearest));
        int vertex = line.indexOf(Collections.min(line, nearest));
        int direction = vertex < line.size() / 2 ? 1 : -1;
        Position at = line.get(vertex);
        List<Position> route = new ArrayList<>();
        for (int step = 0; step < STEPS_ALONG + STEPS_INLAND; step++) {
            while (at.metresTo(line.get(vertex)) < STEP_M
                    && vertex + direction >= 0
                    && vertex + direction < line.size()) {
                vertex += direction;
            }
            at = towards(at, step < STEPS_ALONG ? line.get(vertex) : inland, STEP_M);
            route.add(towards(at, inland, 35 + 30 * Math.sin(step / 11.0)));
        }
        return route;
    }

    private static Position towards(Position from, Position to, double metres) {
        double share = metres / Math.max(from.metresTo(to), metres);
        return new Position(
                from.latitude() + share * (to.latitude() - from.latitude()),
                from.longitude() + share * (to.longitude() - from.longitude()));
    }
}
