/** Public values that every layer shares: a device's constants, an allocation, and the error for bad input. */
@NullMarked
package slewsim.model;

import org.jspecify.annotations.NullMarked;
