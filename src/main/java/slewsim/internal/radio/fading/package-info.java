/** Small-scale fading: the direct and the scattered path at each antenna. */
@NullMarked
package slewsim.internal.radio.fading;

import org.jspecify.annotations.NullMarked;
