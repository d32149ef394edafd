/** Figures of antennas. */
@NullMarked
package slewsim.internal.report.antenna;

import org.jspecify.annotations.NullMarked;
