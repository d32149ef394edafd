package slewsim.internal.scenario;

import java.util.Collections;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.actuator.Mount;
import slewsim.internal.actuator.MountedArray;
import slewsim.internal.geometry.Directions;
import slewsim.internal.input.Range;
import slewsim.internal.input.Value;

/** Reads a list of boresights: one for each mount, or one for them all. */
final class Boresights {
    private static final String ONE = "[azimuth_deg, zenith_deg] or [x, y, z]";

    /** A boresight this near to the limits, in radians, was rounded when it was written down. */
    private static final double ROUNDING = 2e-3;

    private Boresights() {}

    static List<Vector3D> read(Value list, MountedArray mounted) {
        List<Value> items = list.items("a list of boresights, each " + ONE);
        if (items.size() != 1 && items.size() != mounted.mounts()) {
            throw list.expected(
                    "one boresight for all antennas, or one for each of the " + mounted.mounts() + " mounts");
        }
        List<Vector3D> boresights =
                items.stream().map(item -> allowed(item, mounted.mount())).toList();
        return items.size() == 1 ? Collections.nCopies(mounted.mounts(), boresights.get(0)) : boresights;
    }

    private static Vector3D allowed(Value item, Mount mount) {
        Vector3D wanted = direction(item);
        Vector3D allowed = mount.nearest(wanted);
        if (allowed.distance(wanted) > ROUNDING) {
            throw item.error("it is " + mount.describeLimits(wanted));
        }
        return allowed;
    }

    private static Vector3D direction(Value item) {
        List<Value> numbers = item.items(ONE);
        if (numbers.size() == 2) {
            return Directions.of(
                    FastMath.toRadians(numbers.get(0).number(Range.of(-360, 360))),
                    FastMath.toRadians(numbers.get(1).number(Range.of(0, 180))));
        }
        if (numbers.size() != 3) {
            throw item.expected(ONE);
        }
        Vector3D vector = new Vector3D(item.numbers(3, Range.COORDINATE));
        if (vector.getNorm() == 0) {
            throw item.error("a vector of length 0 has no direction");
        }
        return vector.normalize();
    }
}
