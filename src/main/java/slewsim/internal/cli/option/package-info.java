/** Groups of options that several commands share. */
@NullMarked
package slewsim.internal.cli.option;

import org.jspecify.annotations.NullMarked;
