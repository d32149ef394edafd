package slewsim.internal.mobility;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * One user's whole motion: legs in time order that do not overlap.
 *
 * <p>The user is present during its legs and absent between them. A leg that starts elsewhere than the last one ended
 * is a jump. A route may be endless, so it is made as it is read; each iterator gives the same legs, on any thread.
 */
@FunctionalInterface
public interface Route extends Iterable<Leg> {

    /** A user who is always at {@code positionM}. */
    static Route standing(Vector3D positionM) {
        return List.of(Leg.standing(0, positionM))::iterator;
    }
}
