package slewsim.internal.report.figure;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.util.List;
import java.util.stream.Stream;

/** The caption and the key above a figure. The key has as many columns as fit. */
final class Legend {
    private static final double SAMPLE = 18;
    private static final double GAP = 3;
    private static final double ROOM = Drawing.WIDTH - 4;

    /** A name, and which of its style's line and marker stand beside it. */
    record Entry(String label, Style style, boolean line, boolean marker) {}

    private Legend() {}

    /** Draws them at the top, and returns the height that they take. */
    static double draw(Drawing drawing, String caption, List<Entry> entries) {
        double top = 2;
        for (String line : lines(drawing, caption)) {
            drawing.text(drawing.shortened(line, ROOM), Drawing.WIDTH / 2, top + 5, Drawing.Anchor.MIDDLE);
            top += Drawing.LINE + 1;
        }
        if (entries.isEmpty()) {
            return top + 2;
        }
        double textRoom = Math.min(drawing.widest(entries.stream().map(Entry::label)), ROOM - SAMPLE - 3 * GAP);
        double pitch = SAMPLE + textRoom + 3 * GAP;
        int rows = (int) Math.ceil(entries.size() / Math.max(1, Math.floor(ROOM / pitch)));
        int columns = (entries.size() + rows - 1) / rows;
        double left =
                Math.max(2, Drawing.WIDTH - columns * pitch - Math.max(0, (Panel.USUAL_WIDTH - columns * pitch) / 2));
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            int row = i / columns;
            double x = left + (i % columns) * pitch;
            double y = top + (row + 0.5) * Drawing.LINE;
            Style style = entry.style();
            if (entry.line()) {
                drawing.stroke(new Line2D.Double(x, y, x + SAMPLE, y), new Color(style.rgb()), 1, style.dash());
            }
            if (entry.marker()) {
                drawing.marker(style, x + (entry.line() ? SAMPLE / 2 : SAMPLE - GAP), y);
            }
            drawing.text(drawing.shortened(entry.label(), textRoom), x + SAMPLE + GAP, y, Drawing.Anchor.START);
        }
        return top + rows * Drawing.LINE + 3;
    }

    /** A caption that is too wide breaks at its semicolons. */
    private static List<String> lines(Drawing drawing, String caption) {
        if (caption.isEmpty()) {
            return List.of();
        }
        return drawing.widest(Stream.of(caption)) <= ROOM ? List.of(caption) : List.of(caption.split("(?<=;) ", -1));
    }
}
