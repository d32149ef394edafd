package slewsim.internal.report.figure;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import slewsim.internal.report.figure.Style.Dash;

/** Named values down the page, beside a line at zero. The rows are listed from the top, and the caption may be empty. */
public record RowFigure(Axis across, String caption, List<Row> rows) implements Figure {
    private static final int BAR_RGB = 0x44607A;

    /**
     * One value, or NaN if there is none. It is a marker on its interval, which is NaN if it has none.
     *
     * @param style null for a bar from zero
     */
    public record Row(String label, @Nullable Style style, double value, double low, double high) {
        public static Row bar(String label, double value) {
            return new Row(label, null, value, Double.NaN, Double.NaN);
        }
    }

    @Override
    public double draw(Drawing drawing) {
        boolean bars = rows.stream().allMatch(row -> row.style() == null);
        double top = Legend.draw(drawing, caption, List.of());
        List<String> upwards = new ArrayList<>(rows.stream().map(Row::label).toList());
        Collections.reverse(upwards);
        DoubleStream values =
                rows.stream().flatMapToDouble(row -> DoubleStream.of(0, row.value(), row.low(), row.high()));
        Scale up = new Scale(Axis.named("", "", upwards));
        double height = Panel.heightOfRows(upwards, bars ? 12 : 14, drawing);
        Panel panel = Panel.below(top, height, new Scale(across, values, bars ? 0.02 : 0.05), up, drawing);
        panel.drawGrid(drawing);
        drawing.rule(panel.x(0), top, panel.x(0), panel.bottom(), Color.GRAY);
        for (int i = 0; i < rows.size(); i++) {
            draw(drawing, panel, rows.get(i), panel.y(rows.size() - 1.0 - i));
        }
        return panel.drawAxes(drawing);
    }

    private static void draw(Drawing drawing, Panel panel, Row row, double y) {
        Style style = row.style();
        if (!Double.isFinite(row.value())) {
            drawing.text("no value", panel.left() + panel.width() - 3, y, Drawing.Anchor.END);
        } else if (style != null) {
            if (Double.isFinite(row.low() + row.high())) {
                Color colour = new Color(style.rgb());
                double low = panel.x(row.low());
                double high = panel.x(row.high());
                drawing.stroke(new Line2D.Double(low, y, high, y), colour, 1, Dash.SOLID);
                drawing.rule(low, y - 2, low, y + 2, colour);
                drawing.rule(high, y - 2, high, y + 2, colour);
            }
            drawing.marker(style, panel.x(row.value()), y);
        } else if (row.value() != 0) {
            Rectangle2D box = new Rectangle2D.Double();
            box.setFrameFromDiagonal(panel.x(0), y - 4, panel.x(row.value()), y + 4);
            drawing.fill(box, new Color(BAR_RGB));
        }
    }
}
