/** Finds what a command line names: scenarios, traces and the DESMO-J jar. */
@NullMarked
package slewsim.internal.cli.source;

import org.jspecify.annotations.NullMarked;
