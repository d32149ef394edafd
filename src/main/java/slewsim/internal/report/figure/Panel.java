package slewsim.internal.report.figure;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import slewsim.internal.report.figure.Style.Dash;

/** The framed part of a figure, with its two axes. */
record Panel(Scale across, Scale up, double left, double top, double height) {
    /** About how wide a panel is beside its y axis. */
    static final double USUAL_WIDTH = 218;

    /** The lightest line: for grids. */
    static final Color FAINT = new Color(0xE2E2E2);

    private static final double RIGHT = Drawing.WIDTH - 4;
    private static final double TICK = 2.5;
    private static final double LABEL_ROOM = 100;

    /** A panel with room on its left for the y axis's title and labels. */
    static Panel below(double top, double height, Scale across, Scale up, Drawing drawing) {
        double labels =
                drawing.widest(up.ticks().stream().flatMap(tick -> drawing.wrapped(tick.label(), LABEL_ROOM).stream()));
        return new Panel(across, up, labels + 2 * TICK + (up.title().isEmpty() ? 2 : 14), top, height);
    }

    /** The height of rows with these names, which is more than {@code rowHeight} each if a name wraps. */
    static double heightOfRows(List<String> names, double rowHeight, Drawing drawing) {
        int lines = names.stream()
                .mapToInt(name -> drawing.wrapped(name, LABEL_ROOM).size())
                .max()
                .orElse(1);
        return names.size() * (rowHeight + (lines - 1) * Drawing.LINE);
    }

    double x(double value) {
        return left + across.share(value) * width();
    }

    double y(double value) {
        return bottom() - up.share(value) * height;
    }

    double width() {
        return RIGHT - left;
    }

    double middle() {
        return left + width() / 2;
    }

    double bottom() {
        return top + height;
    }

    void drawGrid(Drawing drawing) {
        across.ticks().forEach(tick -> drawing.rule(x(tick.value()), top, x(tick.value()), bottom(), FAINT));
        up.ticks().forEach(tick -> drawing.rule(left, y(tick.value()), RIGHT, y(tick.value()), FAINT));
    }

    /** Draws the frame, the ticks and the titles, and returns where they end below. */
    double drawAxes(Drawing drawing) {
        drawing.stroke(new Rectangle2D.Double(left, top, width(), height), Color.BLACK, 0.5, Dash.SOLID);
        for (Scale.Tick tick : up.ticks()) {
            double y = y(tick.value());
            drawing.rule(left - TICK, y, left, y, Color.BLACK);
            List<String> lines = drawing.wrapped(tick.label(), LABEL_ROOM);
            drawing.text(lines, left - 2 * TICK + 1, y - (lines.size() - 1) * Drawing.LINE / 2, Drawing.Anchor.END);
        }
        drawing.upwards(drawing.shortened(up.title(), height + 16), 6, top + height / 2);
        double below = bottom() + (drawTicksAcross(drawing) - 1) * Drawing.LINE;
        String title = drawing.shortened(across.title(), Drawing.WIDTH - 4);
        drawing.text(title, inside(middle(), drawing.width(title)), below + 19, Drawing.Anchor.MIDDLE);
        return below + 25;
    }

    /** Labels that would touch are thinned out evenly; names are wrapped first. Returns their most lines. */
    private int drawTicksAcross(Drawing drawing) {
        List<Scale.Tick> ticks = across.ticks();
        double pitch = width();
        for (int i = 1; i < ticks.size(); i++) {
            pitch = Math.min(pitch, x(ticks.get(i).value()) - x(ticks.get(i - 1).value()));
        }
        double room = Math.max(pitch - 3, 40);
        List<List<String>> labels =
                ticks.stream().map(tick -> drawing.wrapped(tick.label(), room)).toList();
        double widest = drawing.widest(labels.stream().flatMap(List::stream));
        int stride = (int) Math.ceil((widest + 2) / pitch);
        for (int i = 0; i < ticks.size(); i++) {
            double x = x(ticks.get(i).value());
            drawing.rule(x, bottom(), x, bottom() + TICK, Color.BLACK);
            if (i % stride == 0) {
                List<String> lines = labels.get(i);
                drawing.text(lines, inside(x, drawing.widest(lines.stream())), bottom() + 8, Drawing.Anchor.MIDDLE);
            }
        }
        return labels.stream().mapToInt(List::size).max().orElse(1);
    }

    /** The middle of a text, moved left if its end would leave the figure. */
    private static double inside(double middle, double textWidth) {
        return Math.min(middle, Drawing.WIDTH - 0.5 - textWidth / 2);
    }
}
