package slewsim.internal.policies.planning;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.policy.Hardware;

/** The angle and the time by which a station's hardware judges how fast things change. */
public final class Scales {
    private Scales() {}

    /** Half the beam's width at half power. */
    public static double halfWidthRad(Hardware hardware) {
        return FastMath.acos(FastMath.pow(0.5, 1 / (2 * hardware.directivity())));
    }

    /** A long turn: from the normal towards the array's plane, as far as the mount goes. */
    public static double turnS(Hardware hardware) {
        return FastMath.max(
                hardware.turnS(Vector3D.PLUS_K, hardware.nearestInCap(Vector3D.PLUS_I)),
                hardware.turnS(Vector3D.PLUS_K, hardware.nearestInCap(Vector3D.PLUS_J)));
    }

    /** A short turn: across one beam, from the normal. */
    public static double crossingS(Hardware hardware) {
        double widthRad = FastMath.min(FastMath.PI / 2, 2 * halfWidthRad(hardware));
        return hardware.turnS(Vector3D.PLUS_K, new Vector3D(0, FastMath.PI / 2 - widthRad));
    }

    /** The angle between two positions as the array sees them; 0 if one is at its centre. */
    public static double angleRad(Vector3D oneM, Vector3D otherM) {
        double lengths = oneM.getNorm() * otherM.getNorm();
        double dot = oneM.getX() * otherM.getX() + oneM.getY() * otherM.getY() + oneM.getZ() * otherM.getZ();
        return lengths == 0 || oneM.equals(otherM)
                ? 0
                : FastMath.acos(FastMath.max(-1, FastMath.min(1, dot / lengths)));
    }
}
