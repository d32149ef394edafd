/**
 * A study's runs as plain data, and what carries them out. A {@link slewsim.internal.study.run.RunExecutor} takes a
 * {@link slewsim.internal.study.run.RunExecutor.Batch} to wherever the processors are, and there a {@link
 * slewsim.internal.study.run.Runner} turns each run into its outcome.
 */
@NullMarked
package slewsim.internal.study.run;

import org.jspecify.annotations.NullMarked;
