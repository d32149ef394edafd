/**
 * The extension point: a {@link slewsim.policy.Policy} turns an {@link slewsim.policy.Observation} into a {@link
 * slewsim.policy.Plan}. Vectors are in array axes, with Z along the array's normal, and times count from the
 * frame's start. Implement only {@code Policy} and {@link slewsim.policy.PolicyProvider}: the other interfaces are
 * slewsim's to implement, and may gain methods.
 */
@NullMarked
package slewsim.policy;

import org.jspecify.annotations.NullMarked;
