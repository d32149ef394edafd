/** The event queue, which orders the model's events and borrows the clock of an engine. */
@NullMarked
package slewsim.internal.sim.event;

import org.jspecify.annotations.NullMarked;
