package org.envalira.sitecheck.drawing;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.envalira.agreement.Conventions;
import org.envalira.agreement.Limit;
import org.envalira.sitecheck.Finding;
import org.envalira.sitecheck.reading.Spectrum;
import org.envalira.sitecheck.verdict.ThinnedReadings;
import org.jspecify.annotations.Nullable;

/** A plot as coordinates, for a template to draw as SVG. */
public record Plot(
        List<Tick> across,
        List<Tick> up,
        List<Mark> marks,
        String trace,
        @Nullable Double limitY,
        @Nullable Span line) {
    public static final int WIDTH = 640;
    public static final int HEIGHT = 300;
    public static final int LEFT = 48;
    public static final int RIGHT = WIDTH - 24;
    public static final int TOP = 20;
    public static final int BOTTOM = HEIGHT - 44;

    private static final int FAR_ABOVE_DB = 10;

    /** A labelled place on an axis. */
    public record Tick(double at, String label) {}

    /** A reading; its tone is {@code far-above}, {@code above}, {@code below} or {@code unused}. */
    public record Mark(double x, double y, String tone) {}

    /** The band in which a reading counts as on the line. */
    public record Span(double from, double width) {}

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

    /** Field strength against depth, with the limit; empty for a cell that has no limit, or no reading near the border. */
    public static Optional<Plot> ofCell(Finding finding, ThinnedReadings picture, Conventions conventions) {
        Limit rule = finding.cell().working().rule();
        List<ThinnedReadings.Dot> dots = picture.dots().stream()
                .filter(dot -> dot.cell() == finding.index()
                        && dot.fieldDbuvm() != null
                        && dot.depthM() != null
                        && Math.abs(dot.depthM()) < 30_000)
                .toList();
        if (rule == null || dots.isEmpty()) {
            return Optional.empty();
        }
        int near = rule.lineDepthM() - conventions.onLineM();
        int far = rule.lineDepthM() + conventions.onLineM();
        Axis x = Axis.over(
                DoubleStream.concat(
                        dots.stream().mapToDouble(dot -> requireNonNull(dot.depthM())),
                        DoubleStream.of(near - 50, far + 50)),
                LEFT,
                RIGHT);
        Axis y = Axis.over(
                DoubleStream.concat(
                        dots.stream().mapToDouble(dot -> requireNonNull(dot.fieldDbuvm())),
                        DoubleStream.of(rule.highest() - 3, rule.highest() + 3)),
                BOTTOM,
                TOP);
        List<Mark> marks = dots.stream()
                .map(dot -> new Mark(
                        x.at(requireNonNull(dot.depthM())),
                        y.at(requireNonNull(dot.fieldDbuvm())),
                        tone(dot, rule, conventions)))
                .toList();
        return Optional.of(new Plot(
                x.ticks(),
                y.ticks(),
                marks,
                "",
                y.at(rule.highest()),
                new Span(x.at(near), Math.max(1, x.at(far) - x.at(near)))));
    }

    public static String tone(ThinnedReadings.Dot dot, Limit rule, Conventions conventions) {
        if (dot.coarse()
                || dot.fieldDbuvm() == null
                || dot.depthM() == null
                || !rule.appliesAt(dot.depthM(), conventions)) {
            return "unused";
        }
        if (!rule.isExceededBy(dot.fieldDbuvm())) {
            return "below";
        }
        if (conventions.isOwnSide(dot.depthM())) {
            return "unused";
        }
        return rule.marginOf(dot.fieldDbuvm()) > FAR_ABOVE_DB ? "far-above" : "above";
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
                null,
                null);
    }
}
