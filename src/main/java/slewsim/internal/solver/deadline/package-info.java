/** The allocation for tasks with deadlines. Start at {@link slewsim.internal.solver.deadline.DeadlineAllocator}. Times count from the start of the frame. */
@NullMarked
package slewsim.internal.solver.deadline;

import org.jspecify.annotations.NullMarked;
