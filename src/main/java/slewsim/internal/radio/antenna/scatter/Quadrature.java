package slewsim.internal.radio.antenna.scatter;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A way to sum a pattern over the rays cos e (cos a · ahead + sin a · left) + sin e · up, for Gaussian a and e. */
interface Quadrature {
    /** Both vectors are in the antenna's own axes, and up is ahead × left. */
    double mean(Vector3D ahead, Vector3D left);
}
