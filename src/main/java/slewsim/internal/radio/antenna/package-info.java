/** What an antenna receives from each direction. Start at {@link slewsim.internal.radio.antenna.RadiationPattern}. */
@NullMarked
package slewsim.internal.radio.antenna;

import org.jspecify.annotations.NullMarked;
