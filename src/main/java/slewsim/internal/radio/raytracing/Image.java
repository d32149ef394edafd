package slewsim.internal.radio.raytracing;

import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.geometry.buildings.Buildings;
import slewsim.internal.geometry.buildings.Wall;

/**
 * Where a station seems to stand, seen from above, after reflections off a sequence of walls.
 *
 * @param walls in the order in which a ray from the station meets them
 */
record Image(double x, double y, List<Wall> walls) {
    Image mirroredIn(Wall wall) {
        double frontM = wall.frontM(x, y);
        return new Image(
                x - 2 * frontM * wall.nx,
                y - 2 * frontM * wall.ny,
                Stream.concat(walls.stream(), Stream.of(wall)).toList());
    }

    /**
     * The image method, seen from above: the share of the way to a user at which each wall is met, and where.
     *
     * @return x, y and that share in place of z; null if the ray misses a wall
     */
    Vector3D @Nullable [] hits(Vector3D userM) {
        Vector3D[] hits = null;
        double imageX = x;
        double imageY = y;
        double toX = userM.getX();
        double toY = userM.getY();
        double share = 1;
        for (int i = walls.size() - 1; i >= 0; i--) {
            Wall wall = walls.get(i);
            double part = wall.crossing(imageX, imageY, toX, toY);
            if (Double.isNaN(part)) {
                return null;
            }
            toX = imageX + part * (toX - imageX);
            toY = imageY + part * (toY - imageY);
            share *= part;
            hits = hits == null ? new Vector3D[walls.size()] : hits;
            hits[i] = new Vector3D(toX + Buildings.SKIN_M * wall.nx, toY + Buildings.SKIN_M * wall.ny, share);
            double frontM = wall.frontM(imageX, imageY);
            imageX -= 2 * frontM * wall.nx;
            imageY -= 2 * frontM * wall.ny;
        }
        return hits == null ? new Vector3D[0] : hits;
    }
}
