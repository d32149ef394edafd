/**
 * slewsim as a library. Start at {@link slewsim.SlewScenario}: build one, then run it, step it, or attach it to a host
 * simulation. The library prints nothing, logs nothing and never exits the JVM.
 *
 * <p>Implement only {@link slewsim.RunListener} and {@link slewsim.HostClock}: the other interfaces are slewsim's to
 * implement, and may gain methods. Nothing under {@code slewsim.internal} is part of the API.
 */
@NullMarked
package slewsim;

import org.jspecify.annotations.NullMarked;
