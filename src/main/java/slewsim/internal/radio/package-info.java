/**
 * The link from a user to the array: beam pattern, path loss and fading. {@link slewsim.internal.radio.LinkBudget}
 * puts them together.
 */
@NullMarked
package slewsim.internal.radio;

import org.jspecify.annotations.NullMarked;
