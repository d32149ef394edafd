/**
 * YAML as typed, located values. {@link slewsim.internal.input.Yaml} parses a file, and {@link
 * slewsim.internal.input.Section} reads its keys, refuses unknown ones and notes the defaults that it filled in.
 * {@link slewsim.internal.input.Encoding} turns bytes into text, for these files and all others.
 */
@NullMarked
package slewsim.internal.input;

import org.jspecify.annotations.NullMarked;
