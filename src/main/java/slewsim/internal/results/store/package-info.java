/**
 * Folders and files of results. Start at {@link slewsim.internal.results.store.ResultFolder}. It guarantees that
 *
 * <ul>
 *   <li>a file is destroyed only if slewsim wrote it and nobody has changed it since;
 *   <li>earlier results stay whole until the new ones are, and unfinished ones never look finished;
 *   <li>a study's saved runs outlast any failure;
 *   <li>only one process writes to a folder at a time.
 * </ul>
 */
@NullMarked
package slewsim.internal.results.store;

import org.jspecify.annotations.NullMarked;
