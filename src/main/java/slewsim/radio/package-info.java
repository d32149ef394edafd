/**
 * The extension points of the radio link, such as one's own {@link slewsim.radio.AntennaPattern}. Angles are in radians,
 * and lengths in metres.
 */
@NullMarked
package slewsim.radio;

import org.jspecify.annotations.NullMarked;
