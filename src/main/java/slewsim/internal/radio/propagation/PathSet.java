package slewsim.internal.radio.propagation;

import java.util.List;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.radio.PropagationPath;

/**
 * The paths that one search, or one step of a file, found for a link.
 *
 * @param following gives the same paths, in the same order, once they have followed the user to a position in world axes
 * @param bendsM for each path, the points at which it bends, from the station on; empty if they are not known
 */
public record PathSet(
        List<PropagationPath> found, Function<Vector3D, List<PropagationPath>> following, List<List<Vector3D>> bendsM) {
    /** Paths that stay as they are, wherever the user goes. */
    public static PathSet held(List<PropagationPath> paths) {
        return new PathSet(paths, userM -> paths, List.of());
    }
}
