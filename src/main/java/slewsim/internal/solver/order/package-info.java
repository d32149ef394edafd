/** The order of slots that takes the least turning. */
@NullMarked
package slewsim.internal.solver.order;

import org.jspecify.annotations.NullMarked;
