package slewsim.policy;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** An antenna's motion if no further command comes. Trying a command on it gives a new value and moves nothing. */
public interface Antenna {
    /** Its direction at a time in the frame, not before its last command. */
    Vector3D boresightAt(double atS);

    /** Where it is heading or resting. */
    Vector3D target();

    /** When in the frame it has reached its target and settled; 0 or less if it already has. */
    double readyAtS();

    /** The antenna after a command at a time in the frame, not before its last command. */
    Antenna commanded(double atS, Vector3D target);
}
