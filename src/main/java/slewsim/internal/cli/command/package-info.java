/** One class for each command. */
@NullMarked
package slewsim.internal.cli.command;

import org.jspecify.annotations.NullMarked;
