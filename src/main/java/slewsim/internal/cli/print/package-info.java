/** What the commands show in the terminal. */
@NullMarked
package slewsim.internal.cli.print;

import org.jspecify.annotations.NullMarked;
