/** An edge server as values: what it is, what it holds at one moment, and when it would finish that. Both the simulator and the planners use them. */
@NullMarked
package slewsim.internal.workload.server;

import org.jspecify.annotations.NullMarked;
