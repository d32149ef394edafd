package slewsim.internal.radio.antenna;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.geometry.Orientation;

/** Ḡ: a pattern's mean gain over the directions of one link's scattered power, as a share of its peak. */
@FunctionalInterface
public interface ScatterGain {
    /** For a user in the unit direction {@code towards}. All vectors are in array axes, {@code vertical} too. */
    double meanShape(Orientation antenna, Vector3D towards, Vector3D vertical);
}
