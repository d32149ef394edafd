/** What a run reports, and the {@link slewsim.internal.sim.record.Listener} that hears it. */
@NullMarked
package slewsim.internal.sim.record;

import org.jspecify.annotations.NullMarked;
