/** Plots of saved results. */
@NullMarked
package slewsim.internal.report;

import org.jspecify.annotations.NullMarked;
