package slewsim.internal.radio.link;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.radio.fading.Fading;
import slewsim.internal.radio.propagation.LinkState;

/** What the surroundings do to one user's signal as it moves: the link's state, and the fading at each antenna. */
public interface Channel extends Fading {
    /** The link's state with the user at a position in world axes. */
    LinkState stateAt(Vector3D userM);

    /** Whether it changes as the user moves. */
    boolean varies();

    /** The interference that a planner reckons with. A true channel has none, since its interferers are simulated. */
    default NoiseRise noiseRise() {
        return NoiseRise.NONE;
    }
}
