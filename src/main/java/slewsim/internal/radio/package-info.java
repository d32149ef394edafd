/** The band, and the rate that a signal-to-noise ratio carries. Beneath it are patterns, propagation and fading, and the link that joins them. */
@NullMarked
package slewsim.internal.radio;

import org.jspecify.annotations.NullMarked;
