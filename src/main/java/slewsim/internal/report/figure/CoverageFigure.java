package slewsim.internal.report.figure;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Collection;
import java.util.List;
import java.util.stream.DoubleStream;
import org.locationtech.jts.awt.ShapeWriter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import slewsim.internal.geometry.buildings.Building;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.report.figure.Style.Dash;

/**
 * A place from above: the path loss in bands of colour, with buildings, stations, users and their rays. Lengths are in metres.
 *
 * @param lossesDb the area's rows from south to north. A cell whose loss is not finite stays white
 */
public record CoverageFigure(
        String caption,
        Envelope area,
        List<double[]> lossesDb,
        List<Polygon> buildings,
        Collection<Coordinate> stations,
        List<Coordinate> users,
        List<LineString> rays)
        implements Figure {
    /** Viridis, from the least loss to the greatest. */
    private static final List<Integer> COLOURS =
            List.of(0xFDE725, 0xB5DE2B, 0x6ECE58, 0x35B779, 0x1F9E89, 0x26828E, 0x31688E, 0x3E4989, 0x482878);

    private static final Style STATION = new Style(0xD62728, Marker.UP, Dash.SOLID, true);
    private static final Style USER = new Style(0x000000, Marker.CIRCLE, Dash.SOLID, false);

    @Override
    public double draw(Drawing drawing) {
        List<Legend.Entry> key =
                List.of(new Legend.Entry("station", STATION, false, true), new Legend.Entry("user", USER, false, true));
        double top = Legend.draw(drawing, caption, key);
        Scale east = new Scale(Axis.linear("x, east", "m"), DoubleStream.of(area.getMinX(), area.getMaxX()), 0);
        Scale north = new Scale(Axis.linear("y, north", "m"), DoubleStream.of(area.getMinY(), area.getMaxY()), 0);
        double width = Panel.below(top, 0, east, north, drawing).width();
        Panel panel = Panel.below(top, width * area.getHeight() / area.getWidth(), east, north, drawing);
        double[] sortedDb = lossesDb.stream()
                .flatMapToDouble(DoubleStream::of)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double leastDb = sortedDb.length == 0 ? 0 : 5 * Math.floor(sortedDb[0] / 5);
        double stepDb =
                sortedDb.length > 0 && sortedDb[sortedDb.length * 3 / 4] - leastDb > 5 * COLOURS.size() ? 10 : 5;
        drawBands(drawing, panel, leastDb, stepDb);
        ShapeWriter shapes = new ShapeWriter((from, to) -> to.setLocation(panel.x(from.x), panel.y(from.y)));
        for (Geometry building : buildings.stream().map(this::clipped).toList()) {
            drawing.fill(shapes.toShape(building.norm()), new Color(0xD9D9D9));
            drawing.stroke(shapes.toShape(building), Color.GRAY, 0.25, Dash.SOLID);
        }
        rays.forEach(ray -> drawing.stroke(shapes.toShape(clipped(ray)), new Color(STATION.rgb()), 0.4, Dash.SOLID));
        for (Style style : List.of(new Style(0xFFFFFF, Marker.CIRCLE, Dash.SOLID, true), USER)) {
            users.stream().filter(area::covers).forEach(at -> drawing.marker(style, panel.x(at.x), panel.y(at.y)));
        }
        stations.forEach(at -> drawing.marker(STATION, panel.x(at.x), panel.y(at.y)));
        double bottom = panel.drawAxes(drawing);
        return sortedDb.length == 0 ? bottom : drawKey(drawing, panel, bottom + 2, leastDb, stepDb);
    }

    /** Each band is painted over all that are worse, so that no seam shows between two. */
    private void drawBands(Drawing drawing, Panel panel, double leastDb, double stepDb) {
        double cellWidth = panel.width() / lossesDb.get(0).length;
        double cellHeight = panel.height() / lossesDb.size();
        for (int band = COLOURS.size() - 1; band >= 0; band--) {
            double belowDb = band == COLOURS.size() - 1 ? Double.POSITIVE_INFINITY : leastDb + (band + 1) * stepDb;
            Path2D cells = new Path2D.Double();
            for (int row = 0; row < lossesDb.size(); row++) {
                double[] rowDb = lossesDb.get(row);
                double y = panel.bottom() - (row + 1) * cellHeight;
                for (int from = 0, to = 0; to < rowDb.length; from = ++to) {
                    while (to < rowDb.length && rowDb[to] < belowDb) {
                        to++;
                    }
                    if (to > from) {
                        double x = panel.left() + from * cellWidth;
                        cells.append(new Rectangle2D.Double(x, y, (to - from) * cellWidth, cellHeight), false);
                    }
                }
            }
            if (cells.getCurrentPoint() != null) {
                drawing.fill(cells, new Color(COLOURS.get(band)));
            }
        }
    }

    private static double drawKey(Drawing drawing, Panel panel, double top, double leastDb, double stepDb) {
        double width = panel.width() / COLOURS.size();
        for (int band = 0; band < COLOURS.size(); band++) {
            double x = panel.left() + band * width;
            drawing.fill(new Rectangle2D.Double(x, top, width, 6), new Color(COLOURS.get(band)));
            drawing.text(Decimal.exact(leastDb + band * stepDb), x, top + 12, Drawing.Anchor.MIDDLE);
        }
        drawing.text("path loss (dB); white has no path", panel.middle(), top + 22, Drawing.Anchor.MIDDLE);
        return top + 28;
    }

    private Geometry clipped(Geometry shape) {
        return OverlayNGRobust.overlay(shape, Building.GEOMETRY.toGeometry(area), OverlayNG.INTERSECTION);
    }
}
