package slewsim.internal.observe;

import slewsim.policy.EndedTask;

/** A task's outcome in an observation. */
public record ObservedOutcome(long id, double bits, boolean completed, double latencyS) implements EndedTask {}
