package slewsim.internal.report.figure;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import slewsim.internal.report.figure.Axis.Bounds;
import slewsim.internal.report.figure.Style.Dash;

/**
 * Curves over a shared x, each with its band and its markers.
 *
 * <pre>{@code
 * new CurveFigure(Axis.log("Motor speed", "°/s"), Axis.linear("Mean rate", "bit/s"))
 *         .curve(new Curve("saho", Style.of("saho"), List.of(new Curve.Point(60, 2.4e8, 2.3e8, 2.5e8), ...)))
 *         .save(folder, "tradeoff");
 * }</pre>
 */
public final class CurveFigure implements Figure {
    private static final double HEIGHT = 140;
    private static final double LANE = 9;
    private static final double MOST_MARKERS = 16;

    /**
     * One line of a figure.
     *
     * @param label its name in the legend; empty to leave it out
     * @param points in the order of x; one whose y is NaN leaves a gap
     */
    public record Curve(String label, Style style, List<Point> points) {
        /** A value, and the band about it, which is NaN where there is none. */
        public record Point(double x, double y, double low, double high) {
            /** A point without a band. */
            public Point(double x, double y) {
                this(x, y, Double.NaN, Double.NaN);
            }
        }
    }

    /** A labelled strip above the curves, which shows where along x something holds, such as a mode. */
    public record Lane(String label, int rgb, List<Span> spans) {
        /** A stretch of x, and the share of it for which the thing holds: the span is drawn that high. */
        public record Span(double from, double to, double share) {}
    }

    private record Note(double x, double y, String text) {}

    private final Axis across;
    private final Axis up;
    private final List<Curve> curves = new ArrayList<>();
    private final List<Lane> lanes = new ArrayList<>();
    private final List<Note> notes = new ArrayList<>();
    private String caption = "";
    private boolean markers = true;

    public CurveFigure(Axis across, Axis up) {
        this.across = across;
        this.up = up;
    }

    public CurveFigure curve(Curve curve) {
        curves.add(curve);
        return this;
    }

    public CurveFigure lane(Lane lane) {
        lanes.add(lane);
        return this;
    }

    /** Rings a point, and drops a line from it to a few words at the x axis. */
    public CurveFigure note(double x, double y, String text) {
        notes.add(new Note(x, y, text));
        return this;
    }

    /** A line of text on top. */
    public CurveFigure caption(String text) {
        caption = text;
        return this;
    }

    /** Draws thinner lines without markers, from edge to edge: for series in time. */
    public CurveFigure withoutMarkers() {
        markers = false;
        return this;
    }

    @Override
    public double draw(Drawing drawing) {
        List<Legend.Entry> key = curves.stream()
                .filter(curve -> !curve.label().isEmpty())
                .map(curve -> new Legend.Entry(curve.label(), curve.style(), true, markers))
                .toList();
        double top = Legend.draw(drawing, caption, key);
        Panel panel = panel(drawing, top + lanes.size() * LANE + (lanes.isEmpty() ? 0 : 2));
        for (int i = 0; i < lanes.size(); i++) {
            drawLane(drawing, panel, lanes.get(i), top + i * LANE);
        }
        panel.drawGrid(drawing);
        if (panel.up().empty) {
            drawing.text("No values", panel.middle(), panel.top() + panel.height() / 2, Drawing.Anchor.MIDDLE);
        }
        curves.forEach(curve -> drawBand(drawing, panel, curve));
        curves.forEach(curve -> drawLine(drawing, panel, curve));
        for (int i = 0; i < notes.size(); i++) {
            drawNote(drawing, panel, notes.get(i), panel.bottom() - (i + 0.7) * Drawing.LINE);
        }
        return panel.drawAxes(drawing);
    }

    private Panel panel(Drawing drawing, double top) {
        List<Curve.Point> points =
                curves.stream().flatMap(curve -> curve.points().stream()).toList();
        Stream<Lane.Span> spans = lanes.stream().flatMap(lane -> lane.spans().stream());
        DoubleStream ends = spans.flatMapToDouble(span -> DoubleStream.of(span.from(), span.to()));
        DoubleStream values = points.stream().flatMapToDouble(p -> DoubleStream.of(p.y(), p.low(), p.high()));
        Scale xs = new Scale(
                across, DoubleStream.concat(points.stream().mapToDouble(Curve.Point::x), ends), markers ? 0.04 : 0);
        Scale ys = new Scale(up, values, 0.06, Bounds.LEVEL);
        Panel panel = Panel.below(top, markers ? HEIGHT : 0.8 * HEIGHT, xs, ys, drawing);
        double labels = drawing.widest(lanes.stream().map(lane -> laneLabel(drawing, lane))) + 5;
        return new Panel(xs, ys, Math.max(panel.left(), labels), top, panel.height());
    }

    private static String laneLabel(Drawing drawing, Lane lane) {
        return drawing.shortened(lane.label(), 60);
    }

    private static void drawLane(Drawing drawing, Panel panel, Lane lane, double top) {
        double height = LANE - 3;
        double floor = top + LANE - 1.5;
        drawing.text(laneLabel(drawing, lane), panel.left() - 4, top + LANE / 2 - 0.5, Drawing.Anchor.END);
        drawing.fill(new Rectangle2D.Double(panel.left(), floor - height, panel.width(), height), new Color(0xF2F2F2));
        Path2D bars = new Path2D.Double();
        for (Lane.Span span : lane.spans()) {
            double width = Math.max(0.3, panel.x(span.to()) - panel.x(span.from()));
            double high = Math.max(0.6, span.share() * height);
            bars.append(new Rectangle2D.Double(panel.x(span.from()), floor - high, width, high), false);
        }
        drawing.fill(bars, new Color(lane.rgb()));
    }

    /** The more bands there are, the paler each is, so that lines show through where they overlap. */
    private void drawBand(Drawing drawing, Panel panel, Curve curve) {
        double opacity = Math.min(0.2, 0.7 / curves.size());
        for (List<Curve.Point> run : unbroken(curve, p -> panel.x(p.x()) + panel.y(p.low()) + panel.y(p.high()))) {
            List<double[]> outline = new ArrayList<>();
            run.forEach(p -> outline.add(new double[] {panel.x(p.x()), panel.y(p.low())}));
            Collections.reverse(outline);
            run.forEach(p -> outline.add(new double[] {panel.x(p.x()), panel.y(p.high())}));
            if (run.size() == 1) {
                drawing.stroke(Drawing.path(outline), new Color(curve.style().rgb()), 0.5, Dash.SOLID);
            } else {
                drawing.fill(
                        Drawing.path(outline), Drawing.translucent(curve.style().rgb(), opacity));
            }
        }
    }

    private void drawLine(Drawing drawing, Panel panel, Curve curve) {
        Style style = curve.style();
        int stride = (int) Math.ceil(curve.points().size() / MOST_MARKERS);
        for (List<Curve.Point> run : unbroken(curve, p -> panel.x(p.x()) + panel.y(p.y()))) {
            List<double[]> at = run.stream()
                    .map(p -> new double[] {panel.x(p.x()), panel.y(p.y())})
                    .toList();
            drawing.stroke(Drawing.path(at), new Color(style.rgb()), markers ? 1 : 0.7, style.dash());
            for (int i = 0; (markers || at.size() == 1) && i < at.size(); i += stride) {
                drawing.marker(style, at.get(i)[0], at.get(i)[1]);
            }
        }
    }

    private static void drawNote(Drawing drawing, Panel panel, Note note, double textY) {
        double x = panel.x(note.x());
        double y = panel.y(note.y());
        drawing.stroke(new Line2D.Double(x, y + 3, x, panel.bottom()), Color.DARK_GRAY, 0.5, Dash.DASHED);
        drawing.stroke(new Ellipse2D.Double(x - 3, y - 3, 6, 6), Color.BLACK, 0.7, Dash.SOLID);
        boolean fitsRight = x + 4 + drawing.width(note.text()) < panel.left() + panel.width();
        drawing.text(
                note.text(), fitsRight ? x + 2 : x - 2, textY, fitsRight ? Drawing.Anchor.START : Drawing.Anchor.END);
    }

    /** The curve's stretches of points for which {@code place} is finite. */
    private static List<List<Curve.Point>> unbroken(Curve curve, ToDoubleFunction<Curve.Point> place) {
        List<List<Curve.Point>> runs = new ArrayList<>(List.of(new ArrayList<>()));
        for (Curve.Point point : curve.points()) {
            if (Double.isFinite(place.applyAsDouble(point))) {
                runs.get(runs.size() - 1).add(point);
            } else {
                runs.add(new ArrayList<>());
            }
        }
        runs.removeIf(List::isEmpty);
        return runs;
    }
}
