/** Mounts and their motors. A {@link slewsim.internal.actuator.Mount} maps joints to an orientation, an {@link slewsim.internal.actuator.Actuator} says how fast the joints move, and a {@link slewsim.internal.actuator.Motor} is the motion of one mount since its last command. */
@NullMarked
package slewsim.internal.actuator;

import org.jspecify.annotations.NullMarked;
