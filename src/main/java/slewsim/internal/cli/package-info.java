/**
 * The command line: arguments, progress and exit status. Only this package prints, logs or exits. Start at {@link
 * slewsim.internal.cli.Main}.
 */
@NullMarked
package slewsim.internal.cli;

import org.jspecify.annotations.NullMarked;
