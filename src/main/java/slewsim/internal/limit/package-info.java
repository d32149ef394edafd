/** What keeps long or large work in bounds: stopping when asked to, and knowing what fits in memory. */
@NullMarked
package slewsim.internal.limit;

import org.jspecify.annotations.NullMarked;
