package slewsim.internal.policies.staggered;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.policy.Hardware;

/**
 * A move as the search sees it: the antenna counts at its old aim for a while, then at none, then at its new aim.
 *
 * <p>That is exact for an antenna that is mute while it moves. For one that receives, it replaces the beam by a flat
 * one of the same peak and area.
 *
 * @param leadS from the command, how long it still counts at the old aim
 * @param deadS how long it then counts at none
 * @param tailS how long it counts at the new aim before it is ready
 */
record Turn(double leadS, double deadS, double tailS) {
    /** A move between two directions that takes {@code totalS}, settling included. */
    static Turn of(Hardware hardware, Vector3D from, Vector3D to, double totalS) {
        if (hardware.mutesWhileMoving()) {
            return new Turn(0, totalS, 0);
        }
        double settleS = FastMath.min(totalS, hardware.settleS());
        double travelS = totalS - settleS;
        double edgeS = travelS * FastMath.min(0.5, reachRad(hardware) / Vector3D.angle(from, to));
        return new Turn(edgeS, travelS - 2 * edgeS, edgeS + settleS);
    }

    /**
     * Half the width of the flat beam, which follows from the pattern's beamwidth: it is the area under the cos²ᵖ that
     * is as wide, to within 13%. It only steers the search, whose plans are then judged on the true pattern.
     */
    static double reachRad(Hardware hardware) {
        return FastMath.sqrt(FastMath.PI / (4 * hardware.directivity() + 1));
    }
}
