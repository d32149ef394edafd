package slewsim.internal.observe;

import slewsim.policy.Survey;

/**
 * What a station knows before its first frame, besides its hardware.
 *
 * @param turningPowerW what one mount draws while it turns, beyond what it draws at rest
 */
public record PriorKnowledge(double planningDelayS, double turningPowerW, Survey survey) {}
