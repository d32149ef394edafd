/**
 * Directions, the cap, and the array's layout and pose. World axes are x east, y north and z up. Array axes have
 * their origin at the array's centre and Z along its normal; {@link slewsim.internal.geometry.Pose} converts.
 */
@NullMarked
package slewsim.internal.geometry;

import org.jspecify.annotations.NullMarked;
