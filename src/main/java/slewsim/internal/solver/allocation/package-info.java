/** Slots, transmit powers and CPU speeds for given gains, by dual decomposition. Start at {@link slewsim.internal.solver.allocation.Allocator}. */
@NullMarked
package slewsim.internal.solver.allocation;

import org.jspecify.annotations.NullMarked;
