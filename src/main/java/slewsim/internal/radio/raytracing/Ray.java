package slewsim.internal.radio.raytracing;

import java.util.List;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.radio.PropagationPath;

/**
 * A path that was found for a user at one position.
 *
 * @param bendsM where it is reflected, diffracted or scattered, in order from the station
 * @param following gives the same path to a position nearby, without a search
 */
public record Ray(PropagationPath path, List<Vector3D> bendsM, Function<Vector3D, PropagationPath> following) {}
