package slewsim.internal.radio.link;

import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.actuator.Mount;
import slewsim.internal.geometry.Directions;

/** Finds the boresight that puts a pattern's peak on a direction. The two differ for a beam with an electrical tilt. */
final class Aiming {
    private static final int MAX_STEPS = 60;
    private static final double CLOSE_RAD = 1e-11;

    private Aiming() {}

    /**
     * The boresight within the mount's limits.
     *
     * <p>Each step turns the antenna by the rotation that would bring its peak onto the direction. The mount then rolls
     * it a little, which the next step corrects. Near a pan axis there may be no exact answer; a step that comes no
     * nearer is shortened, so the best one found stays.
     *
     * @param peak in the antenna's own axes
     */
    static Vector3D boresight(Mount mount, Vector3D peak, Vector3D direction) {
        if (peak.getX() == 1) {
            return mount.nearest(direction);
        }
        Vector3D boresight = direction;
        Vector3D lobe = mount.orientation(boresight).toArray(peak);
        double stride = 1;
        for (int step = 0; step < MAX_STEPS && stride * lobe.distance(direction) > CLOSE_RAD; step++) {
            Vector3D turned = new Rotation(lobe, direction).applyTo(boresight);
            Vector3D next = Directions.mix(1 - stride, boresight, stride, turned);
            next = next.getNorm() > 0 ? next.normalize() : turned;
            Vector3D nextLobe = mount.orientation(next).toArray(peak);
            if (nextLobe.distance(direction) < lobe.distance(direction)) {
                boresight = next;
                lobe = nextLobe;
            } else {
                stride /= 2;
            }
        }
        return mount.nearest(boresight);
    }
}
