package slewsim.internal.sim;

import java.util.function.Supplier;
import slewsim.internal.numeric.Seeds;
import slewsim.internal.observe.Rig;
import slewsim.policy.Policy;

/**
 * All that a station needs for one run.
 *
 * @param frames how many to run
 * @param policyName for messages
 * @param policy makes the run's own instance
 */
public record StationSpec(Rig rig, long frames, Seeds seeds, String policyName, Supplier<Policy> policy) {}
