package slewsim.internal.sim;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * What one user did and got in one frame.
 *
 * @param positionM where it truly was at the frame's start, in world axes
 * @param inReach whether some antenna could then bring it within the half-power width of its beam
 * @param presentS how much of the frame it stayed for
 * @param slotS how long it transmitted
 * @param powerW its mean transmit power meanwhile
 * @param missedMinimum whether it stayed for the whole frame and was delivered less than its minimum
 */
public record UserRecord(
        String id,
        Vector3D positionM,
        boolean inReach,
        double presentS,
        double localBits,
        double offloadedBits,
        double slotS,
        double powerW,
        double cpuHz,
        double energyJ,
        boolean missedMinimum) {

    public double bits() {
        return localBits + offloadedBits;
    }
}
