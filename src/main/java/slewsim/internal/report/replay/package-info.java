/**
 * Records what the replay shows, for a window of a run, as the run goes: see {@link
 * slewsim.internal.report.replay.ReplayRecorder}.
 */
@NullMarked
package slewsim.internal.report.replay;

import org.jspecify.annotations.NullMarked;
