package slewsim.internal.observe;

import slewsim.policy.Survey;

/**
 * What a station knows before its first frame, besides its hardware.
 *
 * @param turningPowerW what one mount draws while it turns, beyond what it draws at rest
 * @param blind whether the channels that it sees are old or misplaced, so that their phases may be wrong
 */
public record PriorKnowledge(double planningDelayS, double turningPowerW, Survey survey, boolean blind) {
    public PriorKnowledge withBlindness(boolean other) {
        return new PriorKnowledge(planningDelayS, turningPowerW, survey, other);
    }
}
