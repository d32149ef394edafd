package slewsim.internal.radio.link;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** What the surroundings do to one user's signal as it moves. */
public interface Channel {
    /** The channel at a time, when the user is at a position in world axes and has come some way along its route. */
    HeldChannel at(Vector3D userM, double travelledM, double timeS);

    /** Whether it changes as the user moves. */
    boolean varies();
}
