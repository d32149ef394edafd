package slewsim.internal.workload;

/**
 * What share of their planned rate a user's slots have lately carried. A link falls short when the station's knowledge
 * is old or rough, when neighbours interfere, and when antennas are late.
 *
 * <p>Each frame with a slot is one trial. Older trials count less and less, also while the link is not tried, so a link
 * that has failed gets another chance.
 *
 * @param trials how many there were, each at its present weight
 * @param shortfall the sum of their missing shares, likewise
 * @param worst the lowest share lately; it recovers slowly, since a failure may be rare and still come again
 */
public record DeliveryRatio(double trials, double shortfall, double worst) {
    /** A link that has not failed yet. */
    public static final DeliveryRatio FULL = new DeliveryRatio(0, 0, 1);

    /** The mean spans about ten trials. */
    private static final double KEPT = 0.9;

    /** The worst spans about fifty trials, and a link that is not tried is forgiven in as many frames. */
    private static final double SLOWLY_KEPT = 0.98;

    /** The planned rate itself counts as this many trials, which keeps the mean above 0. */
    private static final double PRIOR_TRIALS = 0.25;

    /** A smaller shortfall is the rounding of slots to nanoseconds. */
    private static final double ROUNDING = 1e-4;

    /** The share to expect of the next slot. */
    public double mean() {
        return 1 - shortfall / (trials + PRIOR_TRIALS);
    }

    /** After a frame in which the user's slots were planned to carry some bits, or none. */
    public DeliveryRatio after(double plannedBits, double carriedBits) {
        if (plannedBits == 0) {
            return new DeliveryRatio(SLOWLY_KEPT * trials, SLOWLY_KEPT * shortfall, worst);
        }
        double ratio = carriedBits > (1 - ROUNDING) * plannedBits ? 1 : carriedBits / plannedBits;
        return new DeliveryRatio(
                KEPT * trials + 1, KEPT * shortfall + (1 - ratio), Math.min(ratio, 1 - SLOWLY_KEPT * (1 - worst)));
    }
}
