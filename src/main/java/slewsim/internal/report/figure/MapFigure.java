package slewsim.internal.report.figure;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import slewsim.internal.report.figure.Style.Dash;

/**
 * A grid over two named axes, in which each cell has the colour and the marker of its winner.
 *
 * @param styles one for each leader, in the legend's order
 */
public record MapFigure(Axis across, Axis up, String caption, Map<String, Style> styles, List<Cell> cells)
        implements Figure {
    /**
     * One cell.
     *
     * @param leaders the winner, then those whom it does not clearly beat; several share the cell, in pale stripes
     */
    public record Cell(int column, int row, List<String> leaders) {}

    @Override
    public double draw(Drawing drawing) {
        List<Legend.Entry> key = styles.entrySet().stream()
                .filter(named -> cells.stream().anyMatch(cell -> cell.leaders().contains(named.getKey())))
                .map(named -> new Legend.Entry(named.getKey(), named.getValue(), false, true))
                .toList();
        Panel panel = Panel.below(
                Legend.draw(drawing, caption, key),
                Math.max(110, Panel.heightOfRows(up.names(), 14, drawing)),
                new Scale(across, DoubleStream.empty(), 0),
                new Scale(up, DoubleStream.empty(), 0),
                drawing);
        for (Cell cell : cells) {
            Rectangle2D box = new Rectangle2D.Double();
            box.setFrameFromCenter(
                    panel.x(cell.column()),
                    panel.y(cell.row()),
                    panel.x(cell.column() - 0.5),
                    panel.y(cell.row() - 0.5));
            drawCell(drawing, box, cell.leaders().stream().map(styles::get).toList());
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
