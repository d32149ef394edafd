/** The model's events on DESMO-J's event list. It is compiled only when {@code DESMOJ_JAR} gives DESMO-J's classes. */
@NullMarked
package slewsim.internal.sim.desmoj;

import org.jspecify.annotations.NullMarked;
