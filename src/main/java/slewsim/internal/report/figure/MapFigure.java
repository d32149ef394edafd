package slewsim.internal.report.figure;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import slewsim.internal.report.figure.Style.Dash;

/**
 * A grid over two named axes, in which each cell has the colour and the marker of its winner.
 *
 * @param styles one for each leader, in the legend's order
 * @param cells row by row from the bottom: the winner, then those whom it does not clearly beat. Several share the cell, in pale stripes
 */
public record MapFigure(Axis across, Axis up, String caption, Map<String, Style> styles, List<List<String>> cells)
        implements Figure {
    @Override
    public double draw(Drawing drawing) {
        List<Legend.Entry> key = styles.entrySet().stream()
                .filter(named -> cells.stream().anyMatch(cell -> cell.contains(named.getKey())))
                .map(named -> new Legend.Entry(named.getKey(), named.getValue(), false, true))
                .toList();
        double height = Math.max(110, Panel.heightOfRows(up.names(), 14, drawing));
        Panel panel =
                Panel.below(Legend.draw(drawing, caption, key), height, new Scale(across), new Scale(up), drawing);
        for (int i = 0; i < cells.size(); i++) {
            int column = i % across.names().size();
            int row = i / across.names().size();
            Rectangle2D box = new Rectangle2D.Double();
            box.setFrameFromCenter(panel.x(column), panel.y(row), panel.x(column - 0.5), panel.y(row - 0.5));
            drawCell(drawing, box, cells.get(i).stream().map(styles::get).toList());
        }
        return panel.drawAxes(drawing);
    }

    private static void drawCell(Drawing drawing, Rectangle2D box, List<Style> leaders) {
        double width = box.getWidth() / leaders.size();
        for (int i = 0; i < leaders.size(); i++) {
            Rectangle2D stripe = new Rectangle2D.Double(box.getX() + i * width, box.getY(), width, box.getHeight());
            drawing.fill(stripe, Drawing.translucent(leaders.get(i).rgb(), leaders.size() == 1 ? 0.42 : 0.13));
        }
        drawing.stroke(box, Color.WHITE, 1.5, Dash.SOLID);
        for (int i = 0; i < leaders.size(); i++) {
            drawing.marker(leaders.get(i), box.getX() + (i + 0.5) * width, box.getCenterY());
        }
    }
}
