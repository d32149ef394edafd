package slewsim.internal.report.figure;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.util.List;
import java.util.stream.DoubleStream;
import slewsim.internal.report.figure.Style.Dash;

/** Named values down the page, each a marker on its interval, beside a line at zero. */
public final class IntervalFigure extends Figure {
    private static final double ROW = 14;

    /** One value; its interval is NaN if it has none. */
    public record Row(String label, Style style, double value, double low, double high) {}

    private final Axis across;
    private final String caption;
    private final List<Row> rows;

    /** The rows are listed from the top; the caption may be empty. */
    public IntervalFigure(Axis across, String caption, List<Row> rows) {
        this.across = across;
        this.caption = caption;
        this.rows = List.copyOf(rows);
    }

    @Override
    double draw(Drawing drawing) {
        DoubleStream values =
                rows.stream().flatMapToDouble(row -> DoubleStream.of(0, row.value(), row.low(), row.high()));
        Panel panel = Panel.ofRows(
                Legend.draw(drawing, caption, List.of()),
                ROW,
                new Scale(across, values, 0.05),
                rows.stream().map(Row::label).toList(),
                drawing);
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            double y = panel.y(rows.size() - 1.0 - i);
            if (Double.isFinite(row.low() + row.high())) {
                Color colour = new Color(row.style().rgb());
                double low = panel.x(row.low());
                double high = panel.x(row.high());
                drawing.stroke(new Line2D.Double(low, y, high, y), colour, 1, Dash.SOLID);
                drawing.rule(low, y - 2, low, y + 2, colour);
                drawing.rule(high, y - 2, high, y + 2, colour);
            }
            if (Double.isFinite(row.value())) {
                drawing.marker(row.style(), panel.x(row.value()), y);
            } else {
                drawing.text("no value", panel.left() + panel.width() - 3, y, Drawing.Anchor.END);
            }
        }
        return panel.drawAxes(drawing);
    }
}
