package slewsim.internal.solver.pointing;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.geometry.Directions;

/**
 * A move as the searches see it: the antenna counts at its old boresight for a while, then at none, then at its new one.
 *
 * <p>That is exact for an antenna that is mute while it moves. For one that receives, it replaces the beam by a flat
 * one of the same peak and area.
 *
 * @param leadS from the command, how long it still counts at the old boresight
 * @param deadS how long it then counts at none
 * @param tailS how long it counts at the new boresight before it is ready
 */
public record Turn(double leadS, double deadS, double tailS) {
    /**
     * How one station's antennas receive on the move.
     *
     * @param reachRad half the width of the flat beam
     */
    public record Model(boolean mutes, double settleS, double reachRad) {
        /** The flat beam has the area under cos²ᵖ, to within 13%. */
        public static Model of(boolean mutes, double settleS, double directivity) {
            return new Model(mutes, settleS, Math.sqrt(Math.PI / (4 * directivity + 1)));
        }

        /** A move between two directions that takes {@code totalS}, settling included. */
        public Turn turn(Vector3D from, Vector3D to, double totalS) {
            if (mutes || totalS == 0) {
                return new Turn(0, totalS, 0);
            }
            double travelS = Math.max(0, totalS - settleS);
            double edgeS = travelS * Math.min(0.5, reachRad / Directions.angle(from, to));
            return new Turn(edgeS, travelS - 2 * edgeS, edgeS + totalS - travelS);
        }
    }

    /** From the command until it counts at the new boresight. */
    public double arrivalS() {
        return leadS + deadS;
    }

    /** From the command until it is ready. */
    public double totalS() {
        return leadS + deadS + tailS;
    }
}
