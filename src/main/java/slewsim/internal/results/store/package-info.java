/** Folders and files of results, written so that a failure loses nothing. Start at {@link slewsim.internal.results.store.ResultFolder}. */
@NullMarked
package slewsim.internal.results.store;

import org.jspecify.annotations.NullMarked;
