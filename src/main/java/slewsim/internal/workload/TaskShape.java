package slewsim.internal.workload;

import org.hipparchus.random.RandomGenerator;
import org.hipparchus.util.FastMath;

/**
 * The size and the deadline of generated tasks.
 *
 * @param bits the mean size
 */
public record TaskShape(double bits, Sizes sizes, Deadlines deadlines) {
    /** How sizes are distributed about their mean. */
    public enum Sizes {
        FIXED,
        EXPONENTIAL
    }

    /** A task that is yet to be given its deadline. */
    Arrival draw(double timeS, RandomGenerator random) {
        // Drawn for fixed sizes too, so that the choice of sizes leaves the times as they are.
        double factor = exponential(random);
        return new Arrival(
                timeS, sizes == Sizes.FIXED ? bits : FastMath.max(1, bits * factor), Double.POSITIVE_INFINITY);
    }

    /** A draw with mean 1. */
    static double exponential(RandomGenerator random) {
        return -FastMath.log1p(-random.nextDouble());
    }
}
