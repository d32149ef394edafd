package slewsim.internal.mobility;

import java.util.Iterator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.random.RandomGenerator;

/** Motion that takes a new velocity at a fixed step, and reflects off the region's walls as light does. */
abstract class Bouncing {
    private final Region region;
    private final double stepS;
    private final Vector3D startM;
    private Vector3D velocity = Vector3D.ZERO;
    private double leftS;

    /** The share of the coming step that is still to go. Users start part-way through one, so they do not turn as one. */
    private double share;

    Bouncing(Region region, double stepS, RandomGenerator random) {
        startM = region.drawByVolume(random);
        this.region = region;
        this.stepS = stepS;
        share = 1 - random.nextDouble();
    }

    /** The velocity for the next step. */
    abstract Vector3D steer();

    /** Tells a model with memory of a reflection off a wall with this unit normal. */
    void reflected(Vector3D normal) {}

    final Iterator<Leg> legs() {
        return Leg.from(startM, this::after);
    }

    private Leg after(Leg last) {
        if (leftS <= 0) {
            velocity = steer();
            leftS = share * stepS;
            share = 1;
        }
        Region.Wall wall = region.wallAhead(last.toM(), velocity);
        double durationS = Math.min(leftS, wall.afterS());
        Leg leg = last.then(last.toM().add(durationS, velocity), durationS);
        leftS -= durationS;
        if (leftS > 0) {
            velocity = velocity.subtract(2 * velocity.dotProduct(wall.normal()), wall.normal());
            reflected(wall.normal());
        }
        return leg;
    }
}
