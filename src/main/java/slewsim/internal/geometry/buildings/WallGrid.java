package slewsim.internal.geometry.buildings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Walls sorted into square cells, so that a ray meets only those along its way. An R-tree would offer all in the ray's box. */
public final class WallGrid {
    private static final double CELL_M = 20;
    private static final int MOST_CELLS_ACROSS = 1000;

    private final Envelope bounds = new Envelope();
    private final double cellM;
    private final int columns;
    private final int rows;
    private final Wall[][] cells;

    WallGrid(List<Wall> walls) {
        walls.forEach(wall -> bounds.expandToInclude(wall.x, wall.y));
        if (walls.isEmpty()) {
            bounds.expandToInclude(0, 0);
        }
        bounds.expandBy(1);
        cellM = Math.max(CELL_M, bounds.maxExtent() / MOST_CELLS_ACROSS);
        columns = 1 + (int) (bounds.getWidth() / cellM);
        rows = 1 + (int) (bounds.getHeight() / cellM);
        Map<Integer, List<Wall>> filled = new HashMap<>();
        for (Wall wall : walls) {
            Envelope box = new Envelope(wall.x, wall.x + wall.dx, wall.y, wall.y + wall.dy);
            box.expandBy(Buildings.SKIN_M);
            forEachCell(box, cell -> {
                double x = bounds.getMinX() + (cell % columns + 0.5) * cellM;
                double y = bounds.getMinY() + (Math.floorDiv(cell, columns) + 0.5) * cellM;
                if (Math.abs(wall.frontM(x, y)) < 0.71 * cellM) {
                    filled.computeIfAbsent(cell, first -> new ArrayList<>()).add(wall);
                }
            });
        }
        cells = new Wall[columns * rows][];
        Arrays.fill(cells, new Wall[0]);
        filled.forEach((cell, inIt) -> cells[cell] = inIt.toArray(Wall[]::new));
    }

    /** The box that holds all walls. It must not be changed. */
    public Envelope bounds() {
        return bounds;
    }

    public double cellM() {
        return cellM;
    }

    /** How many cells it has. They count from 0. */
    public int size() {
        return cells.length;
    }

    /** The cell of a point within the {@link #bounds}. */
    public int cellAt(double x, double y) {
        return row(y) * columns + column(x);
    }

    public Wall[] wallsIn(int cell) {
        return cells[cell];
    }

    public void forEachCell(Envelope box, IntConsumer action) {
        for (int row = row(box.getMinY()); row <= row(box.getMaxY()); row++) {
            for (int column = column(box.getMinX()); column <= column(box.getMaxX()); column++) {
                action.accept(row * columns + column);
            }
        }
    }

    /** The first wall that passes {@code test}, of those in the cells from one point to another. A wall may be tested twice. */
    public @Nullable Wall find(Vector3D fromM, Vector3D toM, Predicate<Wall> test) {
        double x0 = fromM.getX();
        double y0 = fromM.getY();
        double x1 = toM.getX();
        double y1 = toM.getY();
        int lastRow = row(y1);
        int rowStep = y1 > y0 ? 1 : -1;
        int column = column(x0);
        int columnStep = x1 > x0 ? 1 : -1;
        for (int row = row(y0); ; row += rowStep) {
            double leavesY = bounds.getMinY() + (rowStep > 0 ? row + 1 : row) * cellM;
            int lastColumn = column(row == lastRow ? x1 : x0 + (x1 - x0) * (leavesY - y0) / (y1 - y0));
            for (; ; column += columnStep) {
                for (Wall wall : cells[row * columns + column]) {
                    if (test.test(wall)) {
                        return wall;
                    }
                }
                if ((lastColumn - column) * columnStep <= 0) {
                    break;
                }
            }
            if (row == lastRow) {
                return null;
            }
        }
    }

    private int column(double x) {
        return Math.max(0, Math.min(columns - 1, (int) ((x - bounds.getMinX()) / cellM)));
    }

    private int row(double y) {
        return Math.max(0, Math.min(rows - 1, (int) ((y - bounds.getMinY()) / cellM)));
    }
}
