/**
 * Stations inside other simulations. {@link slewsim.host.SsjClock} serves an SSJ host. For a DESMO-J host there is
 * {@code slewsim.host.desmoj.StationModel}, in a build that was given {@code DESMOJ_JAR}.
 */
@NullMarked
package slewsim.host;

import org.jspecify.annotations.NullMarked;
