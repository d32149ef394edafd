/** A station as a DESMO-J sub-model. It is compiled only when {@code DESMOJ_JAR} gives DESMO-J's classes. */
@NullMarked
package slewsim.host.desmoj;

import org.jspecify.annotations.NullMarked;
