/**
 * Allocation, pointing and slot order, as pure functions of one frame's snapshot. Start at {@link
 * slewsim.internal.solver.allocation.Allocator}; the pointing searches call it at every step.
 */
@NullMarked
package slewsim.internal.solver;

import org.jspecify.annotations.NullMarked;
