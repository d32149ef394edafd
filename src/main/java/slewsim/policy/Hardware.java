package slewsim.policy;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** What every antenna of the array can do. */
public interface Hardware {
    /** How far an antenna can turn from the array's normal: the cap. With end stops, it is an upper bound. */
    double maxZenithRad();

    /**
     * p: the gain falls as cos²ᵖ of the angle from the boresight. For another pattern it is the p that gives the same
     * narrowest beamwidth, and only {@link User#snrPerWatt} knows the true gain.
     */
    double directivity();

    /** How many users may transmit at the same instant: 1 for TDMA. */
    int streams();

    /** Whether the antennas form an analog phased array, whose γ is less than the sum of theirs. */
    boolean isAnalog();

    /** Whether an antenna receives nothing until it is ready. */
    boolean mutesWhileMoving();

    /** Whether a slot is sent at the rate of its planned γ, and carries nothing while the link falls short of that. */
    boolean plansRates();

    /** The wait at the end of every move, before the antenna is ready. */
    double settleS();

    /** The unit vector within the mount's limits that is nearest to a vector of any length. */
    Vector3D nearestInCap(Vector3D direction);

    /** Where a command for {@code target} leads, after rounding to the motor's steps. */
    Vector3D reachable(Vector3D target);

    /** How long an antenna at rest along {@code from} takes to be ready along {@code to}. Neither is rounded. */
    double turnS(Vector3D from, Vector3D to);
}
