/**
 * Gives each antenna its own timetable. Start at {@link
 * slewsim.internal.policies.staggered.Timetabling}. It improves a {@code Candidate} of two frames by turns: {@code
 * TimetableSearch} finds one antenna's best {@code Timetable} with the others held, and the slots are fitted anew to the
 * {@code SnrProfile} that results.
 */
@NullMarked
package slewsim.internal.policies.staggered;

import org.jspecify.annotations.NullMarked;
