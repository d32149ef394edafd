package slewsim.internal.policies.planning;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.observe.StationHardware;
import slewsim.internal.solver.pointing.Turn;
import slewsim.policy.Hardware;
import slewsim.policy.User;

/** The angle and the time by which a station's hardware judges how fast things change. */
public final class Scales {
    private static final double ROUNDING = 1e-9;

    /** An SNR at which the rate is still proportional to it. */
    private static final double FAINT = 1e-17;

    private Scales() {}

    /** Half the beam's width at half power. */
    public static double halfWidthRad(Hardware hardware) {
        return FastMath.acos(FastMath.pow(0.5, 1 / (2 * hardware.directivity())));
    }

    /** A long turn: from the normal towards the array's plane, as far as the mount goes. */
    public static double turnS(Hardware hardware) {
        return Math.max(
                hardware.turnS(Vector3D.PLUS_K, edge(hardware, Vector3D.PLUS_I)),
                hardware.turnS(Vector3D.PLUS_K, edge(hardware, Vector3D.PLUS_J)));
    }

    /** The turn from the normal to the farthest edge of the limits. Unlike a long turn, it adds no pan within a cap. */
    public static double edgeTurnS(Hardware hardware) {
        return hardware.turnS(
                Vector3D.PLUS_K, farther(edge(hardware, Vector3D.PLUS_I), edge(hardware, Vector3D.PLUS_J)));
    }

    /** A short turn: across one beam, from the normal. */
    public static double crossingS(Hardware hardware) {
        double widthRad = Math.min(Math.PI / 2, 2 * halfWidthRad(hardware));
        return hardware.turnS(Vector3D.PLUS_K, new Vector3D(0, Math.PI / 2 - widthRad));
    }

    /** How long antennas at rest take until all are ready along other boresights. */
    public static double slowestTurnS(Hardware hardware, List<Vector3D> from, List<Vector3D> to) {
        return ((StationHardware) hardware).actuator().slowestTurnS(from, to);
    }

    /** A user's bits a second for each unit of ln(1 + SNR). */
    public static double bitsPerNat(User user) {
        return user.rateBps(1, FAINT) / FAINT;
    }

    public static Turn.Model turns(Hardware hardware) {
        return Turn.Model.of(hardware.mutesWhileMoving(), hardware.settleS(), hardware.directivity());
    }

    /** The angle between two positions as the array sees them; 0 if one is at its centre. */
    public static double angleRad(Vector3D oneM, Vector3D otherM) {
        double lengths = oneM.getNorm() * otherM.getNorm();
        double dot = oneM.getX() * otherM.getX() + oneM.getY() * otherM.getY() + oneM.getZ() * otherM.getZ();
        return lengths == 0 || oneM.equals(otherM) ? 0 : FastMath.acos(Math.max(-1, Math.min(1, dot / lengths)));
    }

    /** The limit along one of the array's axes. End stops may leave room on one side only. */
    private static Vector3D edge(Hardware hardware, Vector3D axis) {
        return farther(hardware.nearestInCap(axis), hardware.nearestInCap(axis.negate()));
    }

    /** The boresight that is farther from the normal; of equals, the first. */
    private static Vector3D farther(Vector3D first, Vector3D second) {
        return second.getZ() < first.getZ() - ROUNDING ? second : first;
    }
}
