package slewsim.internal.report.figure;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.DoubleStream;

/** Named values down the page, each a bar from zero. */
public final class BarFigure extends Figure {
    private static final double ROW = 12;
    private static final int RGB = 0x44607A;

    /** One value; NaN if there is none. */
    public record Bar(String label, double value) {}

    private final Axis across;
    private final String caption;
    private final List<Bar> bars;

    /** The bars are listed from the top; the caption may be empty. */
    public BarFigure(Axis across, String caption, List<Bar> bars) {
        this.across = across;
        this.caption = caption;
        this.bars = List.copyOf(bars);
    }

    @Override
    double draw(Drawing drawing) {
        Panel panel = Panel.ofRows(
                Legend.draw(drawing, caption, List.of()),
                ROW,
                new Scale(across, bars.stream().flatMapToDouble(bar -> DoubleStream.of(0, bar.value())), 0.02),
                bars.stream().map(Bar::label).toList(),
                drawing);
        for (int i = 0; i < bars.size(); i++) {
            double y = panel.y(bars.size() - 1.0 - i);
            Rectangle2D box = new Rectangle2D.Double();
            box.setFrameFromDiagonal(
                    panel.x(0), y - ROW / 3, panel.x(bars.get(i).value()), y + ROW / 3);
            if (box.getWidth() > 0) {
                drawing.fill(box, new Color(RGB));
            } else if (Double.isNaN(bars.get(i).value())) {
                drawing.text("no value", panel.left() + panel.width() - 3, y, Drawing.Anchor.END);
            }
        }
        return panel.drawAxes(drawing);
    }
}
