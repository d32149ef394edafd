/** The figures that sum up a run. {@link slewsim.internal.results.metrics.RunStatistics} gathers them as it goes. */
@NullMarked
package slewsim.internal.results.metrics;

import org.jspecify.annotations.NullMarked;
