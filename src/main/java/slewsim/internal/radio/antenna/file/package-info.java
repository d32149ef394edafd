/** Reads the patterns that antenna makers and field solvers give. Start at {@link slewsim.internal.radio.antenna.file.PatternFile}. */
@NullMarked
package slewsim.internal.radio.antenna.file;

import org.jspecify.annotations.NullMarked;
