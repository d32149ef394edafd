/** The adapter for SSJ, the embedded event engine. */
@NullMarked
package slewsim.internal.sim.ssj;

import org.jspecify.annotations.NullMarked;
