package slewsim.internal.policies.longrun;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * What is expected of the time ahead, in steps that grow longer. At each step the forecast holds with some
 * probability; otherwise the users are taken to be where they tend to be. Times count from now.
 *
 * @param steps the last is long, and stands for all that follows
 * @param usual past situations, all equally likely
 * @param caution how many standard errors a boresight's usual worth is lowered by
 */
record Outlook(List<Step> steps, List<Situation> usual, double caution) {
    /** {@code expected} is null where the forecast is not worth consulting. */
    record Step(
            double fromS,
            double untilS,
            double trust,
            @Nullable Situation expected) {
        double lengthS() {
            return untilS - fromS;
        }

        /** How much of it lies between two times. */
        double overlapS(double startS, double endS) {
            return FastMath.max(0, FastMath.min(untilS, endS) - FastMath.max(fromS, startS));
        }
    }

    /** An antenna will keep to these stays. In the usual situations it counts where it ends up. */
    void add(int antenna, List<Stay> stays) {
        for (Step step : steps) {
            for (Stay stay : stays) {
                double overlapS = step.overlapS(stay.fromS(), stay.untilS());
                if (step.expected() != null && overlapS > 0) {
                    step.expected().add(antenna, stay.boresight(), overlapS / step.lengthS());
                }
            }
        }
        usual.forEach(
                situation -> situation.add(antenna, stays.get(stays.size() - 1).boresight(), 1));
    }

    /** The expected situations by time, and then the usual ones. */
    List<Situation> situations() {
        return Stream.concat(steps.stream().map(Step::expected).filter(Objects::nonNull), usual.stream())
                .toList();
    }

    /**
     * What a boresight earns a second at each step, from its worth in each of the {@link #situations}.
     *
     * <p>The best of many boresights on a few samples is best partly by luck. So its usual worth is lowered by the
     * standard error of its difference from that of a boresight that was chosen earlier, {@code settled}.
     */
    double[] earnings(double[] worth, double[] settled) {
        double usually = 0;
        double lead = 0;
        double squares = 0;
        for (int i = worth.length - usual.size(); i < worth.length; i++) {
            usually += worth[i] / usual.size();
            lead += (worth[i] - settled[i]) / usual.size();
            squares += (worth[i] - settled[i]) * (worth[i] - settled[i]) / usual.size();
        }
        usually -= caution * FastMath.sqrt(FastMath.max(0, squares - lead * lead) / FastMath.max(1, usual.size() - 1));
        double[] earnings = new double[steps.size()];
        int next = 0;
        for (int i = 0; i < earnings.length; i++) {
            Step step = steps.get(i);
            earnings[i] = step.expected() == null ? usually : usually + step.trust() * (worth[next++] - usually);
        }
        return earnings;
    }
}
