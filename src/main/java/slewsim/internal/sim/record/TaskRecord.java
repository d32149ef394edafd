package slewsim.internal.sim.record;

import slewsim.TaskResult;

/**
 * A task as it turned out.
 *
 * @param offloadedBits how much of it was sent
 */
public record TaskRecord(
        long id,
        String user,
        double arrivalS,
        double bits,
        double deadlineS,
        Outcome outcome,
        double endS,
        double localBits,
        double offloadedBits,
        double serverBits)
        implements TaskResult {
    @Override
    public double latencyS() {
        return outcome == Outcome.COMPLETED ? endS - arrivalS : Double.NaN;
    }
}
