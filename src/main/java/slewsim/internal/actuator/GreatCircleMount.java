package slewsim.internal.actuator;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.geometry.Cap;
import slewsim.internal.geometry.Directions;
import slewsim.internal.geometry.Orientation;

/** A ball joint that turns along the shortest arc, within a cap. It adds no roll of its own. */
public final class GreatCircleMount extends Mount implements CapLimits {
    private final Cap cap;

    public GreatCircleMount(Cap cap) {
        this.cap = cap;
    }

    @Override
    public Cap cap() {
        return cap;
    }

    /** The rest axes, turned the shortest way from the normal. Straight back, which no cap allows, that is about Y. */
    static Orientation turnedTo(Vector3D boresight) {
        double share = boresight.getZ() > ROUNDING - 1 ? boresight.getY() / (1 + boresight.getZ()) : 0;
        return new Orientation(
                boresight, new Vector3D(-share * boresight.getX(), 1 - share * boresight.getY(), -boresight.getY()));
    }

    @Override
    public Orientation orientation(Vector3D boresight) {
        return turnedTo(boresight);
    }

    @Override
    public int joints() {
        return 1;
    }

    @Override
    double travelRad(Vector3D from, Vector3D to) {
        return Directions.angle(from, to);
    }

    @Override
    Move restingAlong(Vector3D boresight) {
        return ArcMove.restingAlong(boresight);
    }
}
