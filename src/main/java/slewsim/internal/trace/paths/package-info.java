/** Reads the paths that a ray tracer found: slewsim's own table, NIST's Q-D and Wireless InSite. Start at {@link slewsim.internal.trace.paths.PathTable}. */
@NullMarked
package slewsim.internal.trace.paths;

import org.jspecify.annotations.NullMarked;
