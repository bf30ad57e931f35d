package org.envalira.sitecheck.drawing;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.envalira.agreement.Conventions;
import org.envalira.agreement.Limit;
import org.envalira.agreement.LimitForComparison;
import org.envalira.language.Phrase;
import org.envalira.sitecheck.Finding;
import org.envalira.sitecheck.reading.Spectrum;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.envalira.sitecheck.verdict.Reason;
import org.envalira.sitecheck.verdict.ThinnedReadings;

/**
 * A plot as coordinates, for a template to draw as SVG.
 *
 * @param ray empty unless the trace is the ground
 */
public record Plot(
        List<Tick> across,
        List<Tick> up,
        List<Mark> marks,
        String trace,
        List<Level> levels,
        List<Span> lines,
        String ray) {
    public static final int WIDTH = 640;
    public static final int HEIGHT = 300;
    public static final int LEFT = 48;
    public static final int RIGHT = WIDTH - 24;
    public static final int TOP = 20;
    public static final int BOTTOM = HEIGHT - 44;

    private static final int FAR_ABOVE_DB = 10;

    /** A labelled place on an axis. */
    public record Tick(double at, String label) {}

    /** A reading; its tone is {@code far-above}, {@code above}, {@code below}, {@code unused} or, with no limit, {@code measured}. */
    public record Mark(double x, double y, String tone) {}

    /** The band in which a reading counts as on the line. */
    public record Span(double from, double width) {}

    /** A limit, or a figure for comparison, drawn from a place to the right edge. */
    public record Level(double from, double y, Phrase label, boolean binding) {}

    /** A range of values, widened to round numbers and laid over a range of pixels. */
    private record Axis(BigDecimal step, long first, long last, double from, double to) {
        static Axis over(DoubleStream values, double from, double to) {
            DoubleSummaryStatistics range = values.summaryStatistics();
            double rough = Math.max(range.getMax() - range.getMin(), 1e-3) / 6;
            int exponent = (int) Math.floor(Math.log10(rough));
            BigDecimal step = IntStream.of(1, 2, 5, 10)
                    .mapToObj(digit -> BigDecimal.valueOf(digit, -exponent))
                    .filter(round -> round.doubleValue() >= rough * 0.999)
                    .findFirst()
                    .orElseThrow();
            long first = (long) Math.floor(range.getMin() / step.doubleValue());
            return new Axis(
                    step, first, Math.max(first + 1, (long) Math.ceil(range.getMax() / step.doubleValue())), from, to);
        }

        double at(double value) {
            return Math.round(
                            (from + (value / step.doubleValue() - first) / (double) (last - first) * (to - from)) * 10)
                    / 10.0;
        }

        List<Tick> ticks() {
            return LongStream.rangeClosed(first, last)
                    .mapToObj(tick -> step.multiply(BigDecimal.valueOf(tick)))
                    .map(value -> new Tick(
                            at(value.doubleValue()),
                            value.stripTrailingZeros().toPlainString().replace('-', '−')))
                    .toList();
        }
    }

    /** Field strength against depth, with each limit from its line on. Empty for a cell with no reading near the border. */
    public static Optional<Plot> ofCell(Finding finding, ThinnedReadings picture, Conventions conventions) {
        CellVerdict cell = finding.cell();
        List<Limit> limits = cell.limits();
        List<ThinnedReadings.Dot> dots = picture.dots().stream()
                .filter(dot -> dot.cell() == finding.index()
                        && dot.fieldDbuvm() != null
                        && dot.depthM() != null
                        && Math.abs(dot.depthM()) < 30_000)
                .toList();
        if (dots.isEmpty() || (limits.isEmpty() && cell.reason() != Reason.BAND)) {
            return Optional.empty();
        }
        int half = conventions.onLineM();
        List<Integer> depths = limits.isEmpty()
                ? List.of(0)
                : limits.stream().map(Limit::lineDepthM).toList();
        Stream<Double> figures = Stream.concat(
                limits.stream().map(Limit::highest),
                Stream.ofNullable(cell.forComparison()).map(LimitForComparison::limit));
        Axis x = Axis.over(
                DoubleStream.concat(
                        dots.stream().mapToDouble(dot -> requireNonNull(dot.depthM())),
                        depths.stream()
                                .flatMapToDouble(depth -> DoubleStream.of(depth - half - 50, depth + half + 50))),
                LEFT,
                RIGHT);
        Axis y = Axis.over(
                DoubleStream.concat(
                        dots.stream().mapToDouble(dot -> requireNonNull(dot.fieldDbuvm())),
                        figures.flatMapToDouble(figure -> DoubleStream.of(figure - 3, figure + 3))),
                BOTTOM,
                TOP);
        Stream<Level> levels = Stream.concat(
                limits.stream()
                        .map(limit -> new Level(
                                limits.size() == 1 ? LEFT : x.at(limit.lineDepthM() - half),
                                y.at(limit.highest()),
                                Phrase.of("plot.limit", limit.highest()),
                                true)),
                Stream.ofNullable(cell.forComparison())
                        .map(beside -> new Level(
                                LEFT,
                                y.at(beside.limit()),
                                Phrase.of("plot.beside", beside.technology(), beside.limit()),
                                false)));
        return Optional.of(new Plot(
                x.ticks(),
                y.ticks(),
                dots.stream()
                        .map(dot -> new Mark(
                                x.at(requireNonNull(dot.depthM())),
                                y.at(requireNonNull(dot.fieldDbuvm())),
                                tone(dot, limits, conventions)))
                        .toList(),
                "",
                levels.toList(),
                depths.stream()
                        .map(depth ->
                                new Span(x.at(depth - half), Math.max(1, x.at(depth + half) - x.at(depth - half))))
                        .toList(),
                ""));
    }

    /** By the lowest of the limits whose line the reading has reached. */
    public static String tone(ThinnedReadings.Dot dot, List<Limit> limits, Conventions conventions) {
        Integer depthM = dot.depthM();
        Double field = dot.fieldDbuvm();
        if (dot.coarse() || field == null || depthM == null) {
            return "unused";
        }
        Limit rule = limits.stream()
                .filter(limit -> limit.appliesAt(depthM, conventions))
                .min(Comparator.comparingDouble(Limit::highest))
                .orElse(null);
        if (rule == null) {
            return limits.isEmpty() && conventions.reaches(depthM, 0) ? "measured" : "unused";
        }
        return rule.isExceededBy(field) && conventions.isOwnSide(depthM) ? "unused" : tone(rule, field);
    }

    public static String toneWithoutALine(ThinnedReadings.Dot dot) {
        return dot.coarse() || dot.fieldDbuvm() == null ? "unused" : "measured";
    }

    public static String tone(Limit limit, double fieldStrength) {
        return !limit.isExceededBy(fieldStrength)
                ? "below"
                : limit.marginOf(fieldStrength) > FAR_ABOVE_DB ? "far-above" : "above";
    }

    /** The tones that a cell's readings can have, for a legend. */
    public static List<String> tonesOf(CellVerdict cell) {
        return cell.lines().isEmpty()
                ? List.of("measured", "unused")
                : List.of("far-above", "above", "below", "unused");
    }

    public static Plot of(Spectrum spectrum) {
        Axis x = Axis.over(spectrum.points().stream().mapToDouble(Spectrum.Point::frequencyMhz), LEFT, RIGHT);
        Axis y = Axis.over(spectrum.points().stream().mapToDouble(Spectrum.Point::level), BOTTOM, TOP);
        return new Plot(
                x.ticks(),
                y.ticks(),
                List.of(),
                spectrum.points().stream()
                        .map(point -> x.at(point.frequencyMhz()) + "," + y.at(point.level()))
                        .collect(Collectors.joining(" ")),
                List.of(),
                List.of(),
                "");
    }

    /** The ground in metres against kilometres, and the straight ray between antennas at its two ends. */
    public static Plot ofProfile(double lengthKm, double[] groundM, double transmitterM, double receiverM) {
        int last = groundM.length - 1;
        double from = groundM[0] + transmitterM;
        double to = groundM[last] + receiverM;
        Axis x = Axis.over(DoubleStream.of(0, lengthKm), LEFT, RIGHT);
        Axis y = Axis.over(
                DoubleStream.concat(
                        Arrays.stream(groundM).map(height -> height - 5),
                        DoubleStream.concat(Arrays.stream(groundM), DoubleStream.of(from, to))),
                BOTTOM,
                TOP);
        String ground = IntStream.rangeClosed(0, last)
                .mapToObj(point -> x.at(lengthKm * point / last) + "," + y.at(groundM[point]))
                .collect(Collectors.joining(" "));
        return new Plot(
                x.ticks(),
                y.ticks(),
                List.of(new Mark(x.at(0), y.at(from), "station"), new Mark(x.at(lengthKm), y.at(to), "far-above")),
                x.at(0) + "," + BOTTOM + " " + ground + " " + x.at(lengthKm) + "," + BOTTOM,
                List.of(),
                List.of(),
                x.at(0) + "," + y.at(groundM[0]) + " " + x.at(0) + "," + y.at(from) + " " + x.at(lengthKm) + ","
                        + y.at(to));
    }
}
