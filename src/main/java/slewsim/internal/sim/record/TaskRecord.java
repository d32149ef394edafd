package slewsim.internal.sim.record;

/**
 * A task as it turned out.
 *
 * @param number from 0, in the order of arrival in the run
 * @param deadlineS counted from its arrival; may be infinite
 * @param endS when it met its outcome
 * @param localBits how much of it the device computed
 * @param offloadedBits how much of it was sent
 * @param serverBits how much of that was in jobs that a server finished
 */
public record TaskRecord(
        long number,
        String user,
        double arrivalS,
        double bits,
        double deadlineS,
        Outcome outcome,
        double endS,
        double localBits,
        double offloadedBits,
        double serverBits) {
    /** How a task ends. */
    public enum Outcome {
        /** Its last bit was computed, at the device or at the edge, by its deadline. */
        COMPLETED,
        /** It was dropped at its deadline, or sooner if a server refused it. */
        MISSED,
        /** It was dropped because its user had left with some of it. */
        ABANDONED,
        /** The run ended first. */
        PENDING
    }

    /** From arrival to completion; NaN unless it was completed. */
    public double latencyS() {
        return outcome == Outcome.COMPLETED ? endS - arrivalS : Double.NaN;
    }
}
