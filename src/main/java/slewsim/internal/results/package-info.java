/**
 * Records to files, and back. {@link slewsim.internal.results.store.ResultFolder} guards a folder of results, and {@link
 * slewsim.internal.results.RunRecording} streams a run into it.
 */
@NullMarked
package slewsim.internal.results;

import org.jspecify.annotations.NullMarked;
