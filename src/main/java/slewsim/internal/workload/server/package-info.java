/** An edge server: what it is, its queue, and what that holds at one moment. Both the simulator and the planners use them. */
@NullMarked
package slewsim.internal.workload.server;

import org.jspecify.annotations.NullMarked;
