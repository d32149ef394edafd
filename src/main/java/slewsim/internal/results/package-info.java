/**
 * Records to files, and back. {@link slewsim.internal.results.ResultFolder} guards a folder of results, and {@link
 * slewsim.internal.results.CsvTable} streams rows into it.
 */
@NullMarked
package slewsim.internal.results;

import org.jspecify.annotations.NullMarked;
