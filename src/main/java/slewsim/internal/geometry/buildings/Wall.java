package slewsim.internal.geometry.buildings;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.geom.Coordinate;

/** One face of a building. It runs from (x, y) by (dx, dy), with the outside on its left. Lengths are in metres. */
public final class Wall {
    public final Building building;
    public final double x;
    public final double y;
    public final double dx;
    public final double dy;
    public final double heightM;

    /** The unit normal, which points outwards. */
    public final double nx;

    public final double ny;

    Wall(Building building, Coordinate from, Coordinate to) {
        this.building = building;
        x = from.x;
        y = from.y;
        dx = to.x - x;
        dy = to.y - y;
        heightM = building.heightM();
        double lengthM = Math.sqrt(dx * dx + dy * dy);
        nx = -dy / lengthM;
        ny = dx / lengthM;
    }

    /** How far a point is in front of the wall's plane; negative behind it. */
    public double frontM(double px, double py) {
        return (px - x) * nx + (py - y) * ny;
    }

    /** The share of the way from one point to another at which the wall is crossed, seen from above. NaN if it is not. */
    public double crossing(double x0, double y0, double x1, double y1) {
        double from = frontM(x0, y0);
        double to = frontM(x1, y1);
        if (from > 0 == to > 0) {
            return Double.NaN;
        }
        double first = (x1 - x0) * (y - y0) - (y1 - y0) * (x - x0);
        double second = first + (x1 - x0) * dy - (y1 - y0) * dx;
        // With a little overlap, so that rounding lets no line slip between two walls at their corner.
        double slack = 1e-9 * Math.abs(first - second);
        return Math.min(first, second) <= slack && Math.max(first, second) >= -slack ? from / (from - to) : Double.NaN;
    }

    /** Whether the straight line between two points passes through the wall. */
    public boolean blocks(Vector3D fromM, Vector3D toM) {
        double share = crossing(fromM.getX(), fromM.getY(), toM.getX(), toM.getY());
        return fromM.getZ() + share * (toM.getZ() - fromM.getZ()) < heightM;
    }
}
