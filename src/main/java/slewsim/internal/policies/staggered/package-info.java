/**
 * The policy that gives each antenna its own timetable. Start at {@link
 * slewsim.internal.policies.staggered.StaggeredPolicy}. It improves a {@code Draft} of two frames by turns: {@code
 * Router} finds one antenna's best {@code Timetable} with the others held, and the slots are fitted anew to the
 * {@code Coverage} that results.
 */
@NullMarked
package slewsim.internal.policies.staggered;

import org.jspecify.annotations.NullMarked;
