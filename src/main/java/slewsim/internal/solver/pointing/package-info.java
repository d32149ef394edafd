/** Searches for the static pointing: the paper's alternating optimisation, and an iterated local search around SCA ascent. */
@NullMarked
package slewsim.internal.solver.pointing;

import org.jspecify.annotations.NullMarked;
