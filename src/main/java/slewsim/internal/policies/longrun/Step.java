package slewsim.internal.policies.longrun;

import org.jspecify.annotations.Nullable;

/**
 * A stretch of the time ahead, counted from now.
 *
 * @param trust the probability that its scene comes true. Otherwise the users are like the survey's
 * @param scene null if the forecast is not worth consulting
 */
record Step(
        double fromS, double untilS, double trust, @Nullable Scene scene) {
    double lengthS() {
        return untilS - fromS;
    }

    /** How much of it lies between two times. */
    double overlapS(double startS, double endS) {
        return Math.max(0, Math.min(untilS, endS) - Math.max(fromS, startS));
    }
}
