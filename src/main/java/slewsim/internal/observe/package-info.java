/**
 * What policies are handed: the public API's observation, users, antennas and solvers, implemented on the physics.
 * Start at {@link slewsim.internal.observe.FrameObservation}.
 */
@NullMarked
package slewsim.internal.observe;

import org.jspecify.annotations.NullMarked;
