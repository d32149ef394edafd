/** Tables as people save them: where the rows are, which column means what, and how its cells are written. Start at {@link slewsim.internal.trace.table.Table}. */
@NullMarked
package slewsim.internal.trace.table;

import org.jspecify.annotations.NullMarked;
