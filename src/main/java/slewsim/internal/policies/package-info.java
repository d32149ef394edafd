/**
 * The built-in policies, listed in {@link slewsim.internal.policies.BuiltIn}. They use only the public API, as
 * anyone's policy would.
 */
@NullMarked
package slewsim.internal.policies;

import org.jspecify.annotations.NullMarked;
