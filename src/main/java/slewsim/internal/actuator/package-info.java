/**
 * The motors. An {@link slewsim.internal.actuator.Actuator} describes the hardware, and a {@link
 * slewsim.internal.actuator.Motor} is one antenna's motion since its last command, computed for whatever instant is
 * asked.
 */
@NullMarked
package slewsim.internal.actuator;

import org.jspecify.annotations.NullMarked;
