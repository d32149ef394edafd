/**
 * Users' own code: policies, antenna patterns and propagation models. Start at {@link slewsim.internal.plugin.Plugins}.
 * This is the only package that loads code, and it is handed only files that the command line names.
 */
@NullMarked
package slewsim.internal.plugin;

import org.jspecify.annotations.NullMarked;
