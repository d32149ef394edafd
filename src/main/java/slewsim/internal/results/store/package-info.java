/**
 * Folders and files of results, written so that a failure loses nothing and no file of the user's is touched. Start at
 * {@link slewsim.internal.results.store.ResultFolder}; {@link slewsim.internal.results.store.FileRecord} says whose each
 * file is.
 */
@NullMarked
package slewsim.internal.results.store;

import org.jspecify.annotations.NullMarked;
