package slewsim.internal.radio.propagation;

import org.hipparchus.util.FastMath;
import slewsim.internal.radio.antenna.AngularSpread;

/**
 * What a place does to a link, besides its path loss.
 *
 * @param shadowingDb positive for a loss
 * @param ricianK κ, the direct path's power over the scattered power; may be infinite
 * @param raised whether the model had to take the user as farther or higher than it is
 */
public record LinkState(boolean lineOfSight, double shadowingDb, double ricianK, AngularSpread spread, boolean raised) {
    LinkState shadowed(double lossDb) {
        return new LinkState(lineOfSight, lossDb, ricianK, spread, raised);
    }

    /** The shadowing as a factor on the received power. */
    public double shadowingGain() {
        return shadowingDb == 0 ? 1 : FastMath.exp(-shadowingDb * (FastMath.log(10) / 10));
    }
}
