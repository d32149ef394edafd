/** The CSV tables and the timeline of a run, written as its records arrive. */
@NullMarked
package slewsim.internal.results.tables;

import org.jspecify.annotations.NullMarked;
