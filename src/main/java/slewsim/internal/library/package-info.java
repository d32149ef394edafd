/** What stands behind the public package's interfaces: runs that the caller moves on, and their results. */
@NullMarked
package slewsim.internal.library;

import org.jspecify.annotations.NullMarked;
