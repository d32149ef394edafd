package slewsim.internal.sim.record;

import slewsim.TaskResult;
import slewsim.internal.solver.deadline.DeadlineAllocator.Outcome;
import slewsim.policy.EndedTask;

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
        implements TaskResult, EndedTask {
    @Override
    public boolean completed() {
        return outcome == Outcome.COMPLETED;
    }

    @Override
    public double latencyS() {
        return completed() ? endS - arrivalS : Double.NaN;
    }
}
