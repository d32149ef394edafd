/** The edge server: jobs, and the queue discipline that shares the processor among them. */
@NullMarked
package slewsim.internal.sim.edge;

import org.jspecify.annotations.NullMarked;
