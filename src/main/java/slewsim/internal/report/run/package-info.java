/**
 * A run's page and figures. {@link slewsim.internal.report.run.SavedRun} reads the results, in memory that does not
 * grow with the frames.
 */
@NullMarked
package slewsim.internal.report.run;

import org.jspecify.annotations.NullMarked;
