package slewsim.policy;

import java.util.Objects;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * An order for one antenna to turn.
 *
 * @param antenna its index, from 0
 * @param atS from the frame's start; one after the frame's end is carried out unless a later plan replaces it
 * @param target a unit vector in the cap
 */
public record Command(int antenna, double atS, Vector3D target) {
    /** Refuses a missing target. */
    public Command {
        Objects.requireNonNull(target, "a command needs a target");
    }
}
