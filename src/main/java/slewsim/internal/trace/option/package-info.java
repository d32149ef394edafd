/** What a user can say about a trace file: its format, columns, units and origin. */
@NullMarked
package slewsim.internal.trace.option;

import org.jspecify.annotations.NullMarked;
