package slewsim.internal.mobility;

import java.util.Iterator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.util.FastMath;

/** Every {@code stepS}, a new speed and a new direction, uniform over the circle or the sphere. */
public record RandomWalk(Interval speedMS, double stepS, boolean climbs) implements Model {
    @Override
    public Iterator<Leg> legs(Region region, RandomGenerator own, RandomGenerator shared) {
        return new Bouncing(region, stepS, own) {
            @Override
            Vector3D steer() {
                double headingRad = 2 * FastMath.PI * own.nextDouble();
                double pitchRad = climbs ? FastMath.asin(2 * own.nextDouble() - 1) : 0;
                return new Vector3D(headingRad, pitchRad).scalarMultiply(speedMS.draw(own));
            }
        };
    }
}
