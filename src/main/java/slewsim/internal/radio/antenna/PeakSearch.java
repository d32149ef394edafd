package slewsim.internal.radio.antenna;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;

/** Finds a gain's highest point: on a grid of whole degrees, and then by a compass search from the grid's best lobes. */
final class PeakSearch {
    /** Gains that differ by a smaller share are equal. */
    static final double TIE = 1e-9;

    static final double GRID_RAD = Math.PI / 180;

    private static final int LOBES = 16;
    private static final int MAX_MOVES = 400;
    private static final double FINEST_STEP_RAD = 1e-10;
    private static final double ROUNDING = 1e-13;
    private static final int[][] COMPASS = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {1, -1}, {-1, 1}, {-1, -1}};

    private record Point(Vector3D direction, double gain) {}

    private PeakSearch() {}

    /** Of equal peaks, the one nearest the boresight; exactly {@link Vector3D#PLUS_I} if that is one of them. */
    static Vector3D direction(GainFunction gain) {
        Point best = new Point(Vector3D.PLUS_I, gain.at(Vector3D.PLUS_I));
        for (Point lobe : lobes(gain)) {
            Point top = climb(gain, lobe);
            boolean higher = top.gain() > best.gain() * (1 + TIE);
            boolean nearer = top.direction().getX() > best.direction().getX() + TIE;
            if (higher || (nearer && top.gain() >= best.gain() * (1 - TIE))) {
                best = top;
            }
        }
        return best.direction();
    }

    /** The highest points of the grid that are no lower than their neighbours. */
    private static List<Point> lobes(GainFunction gain) {
        double[] cos = new double[360];
        double[] sin = new double[360];
        for (int degrees = 0; degrees < 360; degrees++) {
            cos[degrees] = FastMath.cos(degrees * GRID_RAD);
            sin[degrees] = FastMath.sin(degrees * GRID_RAD);
        }
        double[][] grid = new double[181][360];
        double highest = 0;
        for (int row = 0; row <= 180; row++) {
            for (int column = 0; column < 360; column++) {
                grid[row][column] = gain.at(sin[row] * cos[column], sin[row] * sin[column], cos[row]);
                highest = Math.max(highest, grid[row][column]);
            }
        }
        List<Point> lobes = new ArrayList<>();
        for (int row = 0; row <= 180; row++) {
            for (int column = 0; column < 360; column++) {
                if (grid[row][column] > highest / 100 && isSummit(grid, row, column)) {
                    Vector3D direction = new Vector3D(sin[row] * cos[column], sin[row] * sin[column], cos[row]);
                    lobes.add(new Point(direction, grid[row][column]));
                }
            }
        }
        // Single precision makes ties of gains that differ by rounding alone.
        lobes.sort(Comparator.<Point>comparingDouble(lobe -> (float) -lobe.gain())
                .thenComparingDouble(lobe -> -lobe.direction().getX()));
        return lobes.subList(0, Math.min(LOBES, lobes.size()));
    }

    private static boolean isSummit(double[][] grid, int row, int column) {
        double here = grid[row][column] * (1 + TIE);
        return here >= grid[row][(column + 1) % 360]
                && here >= grid[row][(column + 359) % 360]
                && here >= grid[Math.max(row - 1, 0)][column]
                && here >= grid[Math.min(row + 1, 180)][column];
    }

    /** It steps in azimuth and elevation, so it does not creep along a ring of equal gain. */
    private static Point climb(GainFunction gain, Point start) {
        Point best = start;
        double stepRad = GRID_RAD / 2;
        for (int move = 0; move < MAX_MOVES && stepRad > FINEST_STEP_RAD; move++) {
            double before = best.gain();
            double azimuthRad = best.direction().getAlpha();
            double elevationRad = best.direction().getDelta();
            for (int[] way : COMPASS) {
                Vector3D next = new Vector3D(azimuthRad + way[0] * stepRad, elevationRad + way[1] * stepRad);
                double there = gain.at(next);
                if (there > best.gain() * (1 + ROUNDING)) {
                    best = new Point(next, there);
                }
            }
            if (best.gain() == before) {
                stepRad /= 2;
            }
        }
        return best;
    }
}
