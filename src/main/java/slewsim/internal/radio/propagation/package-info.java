/** Path loss, line of sight and shadowing. Start at {@link slewsim.internal.radio.propagation.Propagation}. */
@NullMarked
package slewsim.internal.radio.propagation;

import org.jspecify.annotations.NullMarked;
