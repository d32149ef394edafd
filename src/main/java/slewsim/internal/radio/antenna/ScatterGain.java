package slewsim.internal.radio.antenna;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.radio.antenna.scatter.ScatterRays;

/** What a pattern makes of one link's scattered power. All vectors are unit vectors in array axes. */
public interface ScatterGain {
    /** Ḡ: the mean gain over the scatter's directions as a share of the peak, for a user along {@code towards}. */
    double meanShape(Orientation antenna, Vector3D towards, Vector3D vertical);

    /** Rays that stand for the scatter, where it fades. */
    ScatterRays rays();
}
