package slewsim.radio;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * One way by which a user's signal reaches an array. It seems to start at the array's centre plus {@code sourceM} times
 * {@code direction}, and each antenna takes its gain and its phase from that point.
 *
 * @param gain |a|², the power that an isotropic antenna receives by this path, as a share of what an isotropic one sends
 * @param phaseRad the phase of a, which leaves out that of the length
 * @param lengthM from the user to the array's centre, along the path
 * @param direction the unit vector from the array's centre to where the path comes from, in world axes
 * @param sourceM the length, unless the path starts anew at a scatterer, which is this far away
 * @param bounces how often it is reflected, diffracted or scattered; 0 for the direct path
 */
public record PropagationPath(
        double gain, double phaseRad, double lengthM, Vector3D direction, double sourceM, int bounces) {}
