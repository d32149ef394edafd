/**
 * Where users are. A {@link slewsim.internal.mobility.Route} is a stream of straight legs in world axes, whether it
 * was generated or read from a file. It knows nothing of frames or antennas.
 */
@NullMarked
package slewsim.internal.mobility;

import org.jspecify.annotations.NullMarked;
