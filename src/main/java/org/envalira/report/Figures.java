package org.envalira.report;

import static java.util.Objects.requireNonNull;

import com.openhtmltopdf.css.parser.FSRGBColor;
import com.openhtmltopdf.extend.FSObjectDrawer;
import com.openhtmltopdf.extend.OutputDevice;
import com.openhtmltopdf.render.RenderingContext;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.Limit;
import org.envalira.agreement.Versions;
import org.envalira.border.Border;
import org.envalira.border.Position;
import org.envalira.prediction.Prediction;
import org.envalira.sitecheck.Finding;
import org.envalira.sitecheck.Findings;
import org.envalira.sitecheck.drawing.BorderMap;
import org.envalira.sitecheck.drawing.Plot;
import org.envalira.sitecheck.reading.Spectrum;
import org.envalira.sitecheck.verdict.Assessor;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.envalira.terrain.Ground;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Draws the pages' plots and maps into one PDF. Their words are the template's, set over them. */
public final class Figures implements FSObjectDrawer {
    static final String JPEG = "data:image/jpeg;base64,";

    private static final Map<String, Integer> TONES = Map.of(
            "far-above",
            0xb3261e,
            "above",
            0xe08a00,
            "below",
            0x2f80d8,
            "unused",
            0x9aa5b1,
            "station",
            0x000000,
            "measured",
            0x0f766e);
    private static final int BLUE = 0x12355b;
    private static final int GRID = 0xd5dce5;
    private static final int TINT = 0xedf3fa;
    private static final int GROUND = 0xe4dcc8;
    private static final double DOT = 5;
    private static final int FURTHEST_SHOWN_M = 10_000;
    private static final int NEAREST_SHOWN_M = 3000;

    /** A shape that is filled if it has no width. */
    private record Stroke(Shape shape, int colour, double width) {}

    private final Versions versions;
    private final List<List<Stroke>> drawings = new ArrayList<>();

    private final Assessor assessor;
    private final Ground ground;

    Figures(Versions versions, Assessor assessor, Ground ground) {
        this.ground = ground;
        this.assessor = assessor;
        this.versions = versions;
    }

    public @Nullable Plot plot(Finding finding, Findings.Result result) {
        return Plot.ofCell(
                        finding,
                        result.picture(),
                        versions.named(finding.cell().working().version()).conventions())
                .orElse(null);
    }

    public Plot plot(Spectrum spectrum) {
        return Plot.of(spectrum);
    }

    public List<String> tones(CellVerdict cell) {
        return Plot.tonesOf(cell);
    }

    /** Null for a cell with no reading near the border. */
    public @Nullable BorderMap map(Finding finding, Findings.Result result) {
        if (finding.cell().furtherBorder() != null) {
            List<BorderMap.Spot> all = result.picture().dots().stream()
                    .filter(dot -> dot.cell() == finding.index())
                    .map(dot -> new BorderMap.Spot(
                            new Position(dot.latitude(), dot.longitude()), Plot.toneWithoutALine(dot)))
                    .toList();
            return all.isEmpty() ? null : BorderMap.covering(all, List.of(), versions.border(), List.of());
        }
        List<Limit> limits = finding.cell().limits();
        Agreement version = versions.named(finding.cell().working().version());
        List<BorderMap.Spot> spots = Stream.concat(
                        result.picture().dots().stream()
                                .filter(dot -> dot.cell() == finding.index()
                                        && dot.depthM() != null
                                        && Math.abs(dot.depthM()) < FURTHEST_SHOWN_M)
                                .map(dot -> new BorderMap.Spot(
                                        new Position(dot.latitude(), dot.longitude()),
                                        Plot.tone(dot, limits, version.conventions()))),
                        finding.stations().stream().map(station -> new BorderMap.Spot(station.position(), "station")))
                .toList();
        if (spots.isEmpty()) {
            return null;
        }

        Border border = versions.borderOf(version);
        return BorderMap.covering(
                spots,
                List.of(Collections.min(
                        border.line(), Comparator.comparingDouble(spots.get(0).position()::metresTo))),
                border,
                limits.stream()
                        .filter(limit -> limit.lineDepthM() > 0)
                        .flatMap(limit -> assessor
                                .lines(version)
                                .inside(
                                        version.neighbourOf(
                                                requireNonNull(finding.cell().transmitterCountry())),
                                        limit.lineDepthM())
                                .stream())
                        .toList(),
                version.places());
    }

    /** The line in its tones, around the station and the worst stretch. */
    public BorderMap map(Prediction prediction) {
        Position station = prediction.transmitter().station().position();
        Position worst = prediction.toMeasure().get(0).position();
        double reachM = Math.max(NEAREST_SHOWN_M, 1.3 * station.metresTo(worst));
        Stream<BorderMap.Spot> line = prediction.lines().stream()
                .flatMap(each -> each.runs().stream())
                .flatMap(run -> run.points().stream().map(point -> new BorderMap.Spot(point, run.tone())));
        return BorderMap.covering(
                Stream.concat(
                                line.filter(spot -> station.metresTo(spot.position()) <= reachM),
                                Stream.of(new BorderMap.Spot(station, "station")))
                        .toList(),
                List.of(),
                versions.border(),
                versions.today().places());
    }

    public Ground.Source terrain() {
        return ground.source();
    }

    /** The picture to lay under a map, or null. */
    public @Nullable String relief(BorderMap map) {
        return ground.source() == Ground.Source.NONE
                ? null
                : JPEG + Base64.getEncoder().encodeToString(ground.reliefToPrint(map.window()));
    }

    /** Gives the number by which the template's object asks for it. */
    public int of(Plot plot) {
        List<Stroke> strokes = new ArrayList<>();
        plot.lines()
                .forEach(line -> strokes.add(new Stroke(
                        new Rectangle2D.Double(line.from(), Plot.TOP, line.width(), Plot.BOTTOM - Plot.TOP), TINT, 0)));
        plot.up()
                .forEach(tick -> strokes.add(
                        new Stroke(new Line2D.Double(Plot.LEFT, tick.at(), Plot.RIGHT, tick.at()), GRID, 1)));
        plot.across()
                .forEach(tick -> strokes.add(
                        new Stroke(new Line2D.Double(tick.at(), Plot.BOTTOM, tick.at(), Plot.BOTTOM + 5), GRID, 1)));
        plot.levels()
                .forEach(level -> strokes.add(new Stroke(
                        new Line2D.Double(level.from(), level.y(), Plot.RIGHT, level.y()),
                        TONES.getOrDefault(level.binding() ? "far-above" : "unused", 0),
                        1.5)));
        if (!plot.ray().isEmpty()) {
            strokes.add(new Stroke(pathThrough(plot.trace()), GROUND, 0));
            strokes.add(new Stroke(pathThrough(plot.ray()), TONES.getOrDefault("far-above", 0), 1.2));
        }
        return add(strokes, plot.trace(), plot.marks());
    }

    public int of(BorderMap sketch) {
        List<Stroke> strokes = new ArrayList<>();
        sketch.places().forEach(place -> strokes.add(dot((double) place.x(), (double) place.y(), BLUE)));
        sketch.innerLines().forEach(line -> strokes.add(new Stroke(pathThrough(line), BLUE, 0.5)));
        return add(strokes, sketch.border(), sketch.marks());
    }

    private static Path2D pathThrough(String points) {
        Path2D line = new Path2D.Double();
        Arrays.stream(points.split(" ", -1))
                .filter(point -> !point.isEmpty())
                .map(point -> Arrays.stream(point.split(",", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .forEach(point -> {
                    if (line.getCurrentPoint() == null) {
                        line.moveTo(point[0], point[1]);
                    }
                    line.lineTo(point[0], point[1]);
                });
        return line;
    }

    private int add(List<Stroke> strokes, String points, List<Plot.Mark> marks) {
        if (!points.isEmpty()) {
            strokes.add(new Stroke(pathThrough(points), BLUE, 1.4));
        }
        marks.forEach(mark -> strokes.add(dot(mark.x(), mark.y(), TONES.getOrDefault(mark.tone(), 0))));
        marks.stream()
                .filter(mark -> mark.tone().equals("station"))
                .forEach(mark -> strokes.add(
                        new Stroke(new Ellipse2D.Double(mark.x() - DOT, mark.y() - DOT, 2 * DOT, 2 * DOT), 0, 1.5)));
        drawings.add(strokes);
        return drawings.size() - 1;
    }

    private static Stroke dot(double x, double y, int colour) {
        return new Stroke(new Ellipse2D.Double(x - DOT / 2, y - DOT / 2, DOT, DOT), colour, 0);
    }

    @Override
    public Map<Shape, String> drawObject(
            Element object,
            double x,
            double y,
            double width,
            double height,
            OutputDevice device,
            RenderingContext context,
            int dotsPerPixel) {
        AffineTransform place = new AffineTransform(dotsPerPixel, 0, 0, dotsPerPixel, x, y);
        device.pushClip(new Rectangle2D.Double(x, y, width, height));
        for (Stroke stroke : drawings.get(Integer.parseInt(object.getAttribute("data")))) {
            device.setColor(new FSRGBColor(stroke.colour()));
            if (stroke.width() == 0) {
                device.fill(place.createTransformedShape(stroke.shape()));
            } else {
                device.setStroke(new BasicStroke(
                        (float) (stroke.width() * dotsPerPixel), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
                device.draw(place.createTransformedShape(stroke.shape()));
            }
        }
        device.popClip();
        return Map.of();
    }
}
