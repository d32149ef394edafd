/**
 * Users' own policies, from source files and from jars. Start at {@link slewsim.internal.plugin.PolicyCatalog}.
 * This is the only package that loads code, and it is handed only files that the command line names.
 */
@NullMarked
package slewsim.internal.plugin;

import org.jspecify.annotations.NullMarked;
