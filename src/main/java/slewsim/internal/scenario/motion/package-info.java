/**
 * The scenario keys that say how users move. {@link slewsim.internal.scenario.motion.MotionKeys} turns one entry of
 * {@code users} into a {@link slewsim.internal.scenario.motion.Motion}.
 */
@NullMarked
package slewsim.internal.scenario.motion;

import org.jspecify.annotations.NullMarked;
